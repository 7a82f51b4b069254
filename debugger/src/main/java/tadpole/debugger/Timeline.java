package tadpole.debugger;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.moment.Moment;

/**
 * Moves through the recorded run. A move works at a stop, at a prompt and after the game has ended, and always finishes
 * with a stop. {@link DebugSession#pause} cancels it.
 */
public interface Timeline {
    /**
     * A line of input.
     *
     * @param number from 1
     * @param event for {@link #goToEvent}, which stops at the prompt, with the command about to be typed
     * @param inFuture whether the game now stands before it
     */
    record Turn(int number, String command, int event, boolean inFuture) {}

    /** The number of the turn that the game is in, or has just finished. The game's opening is turn 0. */
    static int currentOf(List<Turn> turns) {
        int last = turns.isEmpty() ? 0 : turns.get(turns.size() - 1).number();
        return last - (int) turns.stream().filter(Turn::inFuture).count();
    }

    /** To the statement before, which with {@code OUT} is the call that made this frame. */
    void stepBack(StepKind kind);

    /** To the previous line, call, throw or write breakpoint, or run-time error. Conditions count; hit counts do not. */
    void reverseContinue();

    /** To the statement that last wrote a variable, property or element. Fails if the value has no such history. */
    CompletableFuture<Void> goToLastWrite(StopId stop, VariableHandle variable);

    /** To the moment of a screen event or log message, backwards or forwards. */
    void goToEvent(int event);

    /** To a moment that an answer about this run has named, with the description for the stop. It lasts until a branch. */
    default void goTo(Moment moment, String description) {}

    /** To the furthest point that the run has reached. */
    void goToPresent();

    /** In the past, gives up the later turns as typing would, and so hands them to {@link DebugListener#branched}. */
    void branchHere();

    /** Every turn that can be reached, future ones included. */
    CompletableFuture<List<Turn>> turns();

    /** The run from its start up to where it now stands. Empty if there has been none. */
    CompletableFuture<Recording> recording();

    /** A checksum of the heap and stack, the same whenever a run is at the same moment. It ends what watches have made. */
    CompletableFuture<Long> fingerprint(StopId stop);

    /**
     * The game's state, for {@link Forks} to go on from. It must be waiting for a line or a key, in the present or the past.
     * This ends what watches have made.
     */
    default CompletableFuture<Snapshot> snapshot(StopId stop) {
        return CompletableFuture.failedFuture(new DebugException("This timeline has no snapshots."));
    }
}
