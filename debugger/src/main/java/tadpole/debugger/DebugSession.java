package tadpole.debugger;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * One loaded game and its runs. Any thread may call any method, and none waits for the game. A command that makes no
 * sense in the present state, such as a step while the game runs, is ignored. Futures fail with {@link DebugException}.
 *
 * <p>Whatever takes a {@link StopId} works at a stop, and also while the game waits for the player: see {@link
 * DebugListener#idle}.
 */
public interface DebugSession extends AutoCloseable {
    GameInfo game();

    /** Runs the game from its beginning, ending any run in progress first. Breakpoints and filters stay. */
    void start(boolean stopOnEntry);

    /** In the past, this replays the recorded input up to the present, and then the game asks for more. */
    void resume();

    void step(StepKind kind);

    /** Resumes until a line is reached, or something else stops the game. Also works while the game waits for input. */
    void runTo(SourceLocation location);

    /**
     * Makes a line of the innermost frame's method the next to run, and stops there. After a run-time error, this
     * abandons the error, so that the statement can be tried again.
     */
    CompletableFuture<Void> setNextStatement(StopId stop, SourceLocation location);

    /** Stops the game wherever it is, or cancels a search. At an input prompt, resuming returns to the same prompt. */
    void pause();

    /** Ends the run. The session can be started again. */
    void terminate();

    /**
     * Types a line, or a key when the game waits for one. Input that comes early is kept until the game asks. Typing
     * while stopped in the past starts a new branch, and resumes.
     */
    void sendInput(String text);

    /**
     * Plays moves in the player's place, instead of any that are still to be played. In the past, this starts a new branch.
     * Unless the route starts afresh, it needs a run that has not ended, and resumes it.
     */
    default void play(Route route) {
        throw new DebugException("This session cannot play routes.");
    }

    /**
     * Replaces all breakpoints, at any time. One that is equal to an old one keeps its count of hits.
     *
     * @return what became of each, in order
     */
    List<BreakpointStatus> setBreakpoints(List<BreakpointSpec> breakpoints);

    void setFilters(Filters filters);

    /** A page of the call stack, innermost frame first. */
    CompletableFuture<List<FrameView>> frames(StopId stop, int first, int count);

    /** The value just returned, and the arguments, locals, named arguments and method context of a frame. */
    CompletableFuture<List<VariableView>> variables(StopId stop, int frameIndex);

    /** A page of the properties, elements or entries of a value. */
    CompletableFuture<List<VariableView>> children(StopId stop, VariableHandle parent, int first, int count);

    /**
     * Sets a variable, property or element to the value of any TADS expression. The game sees it when it resumes. This
     * is an edit: in the past it starts a new branch, and it ends the objects that watches have made.
     *
     * @return the variable as it now is
     */
    CompletableFuture<VariableView> assign(StopId stop, VariableHandle variable, String expression);

    /**
     * Evaluates any TADS expression with a frame's variables and the game's macros. One that runs too long, or asks for
     * input, is cut off. The result's name is the expression. A watch that only names a variable or a property
     * gives that variable or property, which can be assigned and traced.
     */
    CompletableFuture<VariableView> evaluate(StopId stop, int frameIndex, String expression, Evaluation mode);

    /** A variable's value for copying: no string is cut short, and no element of a collection left out. */
    default CompletableFuture<String> wholeValue(StopId stop, VariableView variable) {
        return CompletableFuture.completedFuture(variable.value());
    }

    /** The names that could finish the identifier at the end of {@code text}, best first. After a dot, properties. */
    CompletableFuture<List<String>> complete(StopId stop, int frameIndex, String text);

    /** Where the identifier that {@link #complete} finishes begins. A chosen name replaces the text from there on. */
    static int startOfName(String text) {
        int start = text.length();
        while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    Browser browser();

    Timeline timeline();

    Profiler profiler();

    /** Works whether or not the session has been started. */
    default Forks forks() {
        throw new DebugException("This session has no forks.");
    }

    /** Works whether or not the session has been started. */
    default Atlas atlas() {
        throw new DebugException("This session has no map.");
    }

    /** Works whether or not the session has been started. */
    default PlayTester playTester() {
        throw new DebugException("This session has no play-tester.");
    }

    default Explanations explanations() {
        throw new DebugException("This session cannot explain turns.");
    }

    default TurnDetails turnDetails() {
        throw new DebugException("This session cannot replay turns.");
    }

    default StopDetails stopDetails() {
        throw new DebugException("This session has no more to say of a stop.");
    }

    default TextOrigins textOrigins() {
        throw new DebugException("This session cannot trace text.");
    }

    /** Ends the run and releases the worker thread. */
    @Override
    void close();
}
