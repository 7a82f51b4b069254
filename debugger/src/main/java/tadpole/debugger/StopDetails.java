package tadpole.debugger;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What more can be asked about a stop. Asking changes nothing. Futures fail with {@link DebugException}. */
public interface StopDetails {
    /**
     * The values that a call's code speaks of, as they are now.
     *
     * @param start the call's first statement; null in code without debug records
     */
    record CallValues(@Nullable SourceLocation start, List<Named> values) {
        public CallValues {
            values = List.copyOf(values);
        }
    }

    /**
     * A variable, or a property that holds a plain value.
     *
     * @param name as the code would write it, such as {@code count}, {@code isLit} or {@code actor.location}
     * @param value in a few words
     */
    record Named(String name, String value) {}

    /**
     * A call that the current line has yet to make.
     *
     * @param id a positive number that means something only at the stop that gave it
     * @param name such as {@code lamp.moveInto(…)}
     */
    record StepTarget(int id, String name) {}

    CompletableFuture<CallValues> values(StopId stop, int frameIndex);

    /**
     * The lines on which a call has begun a statement. They come from a replay of the turn, which cancelling the future
     * ends. So for a call that is older than the turn's command, they are those since the command.
     */
    CompletableFuture<Set<SourceLocation>> linesRun(StopId stop, int frameIndex);

    /** The result of a row that is {@link VariableView#callable}, evaluated on trial as a watch is. */
    CompletableFuture<VariableView> resultOf(StopId stop, VariableHandle method);

    /** In the order in which the innermost frame would make the calls. */
    CompletableFuture<List<StepTarget>> stepTargets(StopId stop);

    /** Steps over the line's other calls and into this one, even in a skipped file. If it is not made, steps over the line. */
    CompletableFuture<Void> stepInto(StopId stop, int targetId);
}
