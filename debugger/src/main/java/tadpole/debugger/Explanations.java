package tadpole.debugger;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * What a game on adv3 or adv3Lite can be asked about a turn, in an author's words. As with {@link TurnDetails}, each answer
 * comes from a replay, and asking never changes the run. Futures fail with {@link DebugException}, as they do for any other game.
 */
public interface Explanations {
    /** The action that the command became, how its objects were chosen, each step that it took, and the events after it. */
    CompletableFuture<List<TurnLine>> explain(int turn);

    /** Why the turn's command did not act on a thing, which is given by its symbol or by what the player calls it. */
    CompletableFuture<List<TurnLine>> whyNot(int turn, String thing);
}
