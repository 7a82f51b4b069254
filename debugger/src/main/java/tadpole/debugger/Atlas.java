package tadpole.debugger;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Reads a game's map and world index on a spare VM, which changes nothing in the author's run. Any thread may call any
 * method. Futures fail with {@link DebugException}, as they do for a game that has no library and does not describe itself.
 */
public interface Atlas {
    /** The world in one state of the game. The index has an entry for each of its sections. */
    record Survey(WorldMap map, List<WorldEntry> index) {
        public Survey {
            index = List.copyOf(index);
        }
    }

    /** The game at its first prompt, whether or not the session has been started. It is played only once. */
    CompletableFuture<Snapshot> opening();

    /** Like {@link Timeline#snapshot}, but in the middle of a turn too, where it gives one that can only be read. */
    CompletableFuture<Snapshot> capture(StopId stop);

    CompletableFuture<Survey> survey(Snapshot state);

    /**
     * The inputs that take the player to a room over the map's exits, as a fork has shown that they do. A space is for a wait
     * for a key. It fails, and says why, if it finds none.
     *
     * @param room the room's {@link WorldMap.Room#id}
     */
    CompletableFuture<List<String>> route(Snapshot from, String room);
}
