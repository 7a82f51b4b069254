package tadpole.debugger.fork;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Attempt;
import tadpole.debugger.FrameView;
import tadpole.debugger.inspect.FrameTitles;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Interpreter;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Notes what goes wrong in one attempt, with the stack as it stands then. */
final class ErrorLog {
    private static final int MOST_ERRORS = 10;
    private static final int MOST_FRAMES = 100;

    private final InspectionTools tools;
    private final List<Attempt.GameError> errors = new ArrayList<>();

    /** Only an error if it ends the game, since the start-up code also catches the signal for a restart. */
    private Attempt.@Nullable GameError unhandled;

    private long unhandledException = Value.NIL;

    ErrorLog(InspectionTools tools) {
        this.tools = tools;
    }

    void faulted(Fault fault) {
        if (errors.size() < MOST_ERRORS) {
            errors.add(new Attempt.GameError(
                    "Run-time error: " + fault.describe(), tools.vm().look(this::stack)));
        }
    }

    /** A {@code finally} block throws its exception again, and a run-time error has been noted already. */
    void throwing(long exception) {
        Interpreter interpreter = tools.vm().interpreter();
        if (exception != unhandledException
                && interpreter.explanationOf(exception) == null
                && interpreter.reachesStartUp(exception)) {
            unhandledException = exception;
            unhandled = tools.vm()
                    .look(() -> new Attempt.GameError("Unhandled exception: " + describe(exception), stack()));
        }
    }

    /** The game has come to ask for input, so no exception has ended it. */
    void survived() {
        unhandled = null;
        unhandledException = Value.NIL;
    }

    List<Attempt.GameError> errors() {
        return unhandled == null
                ? errors
                : Stream.concat(errors.stream(), Stream.of(unhandled)).toList();
    }

    private String describe(long exception) {
        Vm vm = tools.vm();
        int property = vm.program().exportedProperty("exceptionMessage");
        Definition message =
                property == 0 ? null : vm.properties().find(vm.heap().get(exception), property);
        return tools.text().brief(exception)
                + (message != null && Value.isString(message.value()) ? ": " + vm.string(message.value()) : "");
    }

    private List<FrameView> stack() {
        FrameTitles titles = new FrameTitles(tools.vm(), tools.sources(), tools.codeNames(), tools.text());
        List<Frame> frames = tools.vm().interpreter().stack().frames();
        return IntStream.range(0, Math.min(frames.size(), MOST_FRAMES))
                .mapToObj(index ->
                        titles.view(index, frames.get(index), index + 1 < frames.size() ? frames.get(index + 1) : null))
                .toList();
    }
}
