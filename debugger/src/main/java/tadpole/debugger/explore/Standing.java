package tadpole.debugger.explore;

import tadpole.debugger.fork.GameState;
import tadpole.debugger.story.Repertoire;

/** A game that waits for a line, and how its story stands. */
record Standing(GameState state, Repertoire.Prompt prompt, long player, long room, WorldState world) {
    boolean canGoOn() {
        return prompt != Repertoire.Prompt.END;
    }
}
