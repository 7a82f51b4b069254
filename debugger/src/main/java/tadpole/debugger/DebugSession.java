package tadpole.debugger;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * One loaded game and its runs. Any thread may call any method, and none waits for the game. A command that makes no
 * sense in the present state, such as a step while the game runs, is ignored. Futures fail with {@link DebugException}.
 */
public interface DebugSession extends AutoCloseable {
    GameInfo game();

    /** Runs the game from its beginning, ending any run in progress first. Breakpoints stay. */
    void start(boolean stopOnEntry);

    void resume();

    void step(StepKind kind);

    /** Stops the game wherever it is. At an input prompt, resuming returns to the same prompt. */
    void pause();

    /** Ends the run. The session can be started again. */
    void terminate();

    /** Types a line, or a key when the game waits for one. Input that comes early is kept until the game asks. */
    void sendInput(String text);

    /**
     * Replaces the breakpoints of one file, at any time.
     *
     * @return one breakpoint for each requested line, in order
     */
    List<Breakpoint> setBreakpoints(SourceFile file, List<Integer> lines);

    /** A page of the call stack, innermost frame first. */
    CompletableFuture<List<FrameView>> frames(StopId stop, int first, int count);

    /** The arguments, locals, named arguments and method context of a frame. */
    CompletableFuture<List<VariableView>> variables(StopId stop, int frameIndex);

    /** A page of the properties, elements or entries of a value. */
    CompletableFuture<List<VariableView>> children(StopId stop, VariableHandle parent, int first, int count);

    /**
     * Sets a variable, property or element. The game sees the new value when it resumes.
     *
     * @param expression a TADS value, such as {@code 42}, {@code 'brass'}, {@code nil}, {@code lamp} or {@code [1, 2]}
     * @return the variable as it now is
     */
    CompletableFuture<VariableView> assign(StopId stop, VariableHandle variable, String expression);

    /** Ends the run and releases the worker thread. */
    @Override
    void close();
}
