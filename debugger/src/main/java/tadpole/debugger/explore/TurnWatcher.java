package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Attempt;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Follows one VM through a turn: the lines that it reaches, the tags that it writes, who catches its errors, and where it spins. */
final class TurnWatcher implements DebugHook {
    private static final int MOST_MARKUP = 100_000;
    private static final int MOST_ERRORS = 10;

    /** In calls. A {@code catch} that is further from an error than this is a safety net, and not a test that may fail. */
    private static final int NEAR = 3;

    /** More than an ordinary turn takes, and fewer than it takes to run out of memory. */
    private static final int POLLS_BEFORE_SAMPLING = 3_000;

    /** A prime, so that samples do not keep step with a loop. */
    private static final int POLLS_PER_SAMPLE = 97;

    /**
     * A run-time error.
     *
     * @param text as the game would show it
     * @param mayBeMeant whether it is caught by code that could well expect it
     * @param selves the objects whose methods were the innermost few
     */
    record Caught(String text, boolean mayBeMeant, List<Long> selves) {}

    /** A call that was in progress, outermost first in a list. */
    record Call(Method method, int offset) {}

    final LineTraps lines;

    private final InspectionTools tools;
    private final AuthorsCode code;
    private final StringBuilder markup = new StringBuilder();
    private final List<Caught> errors = new ArrayList<>();
    private int polls;
    private int mostPolls;

    /** The calls that all samples of a long turn have had in common, down to the one that has kept moving. */
    private @Nullable List<Call> spinning;

    TurnWatcher(InspectionTools tools, AuthorsCode code) {
        this.tools = tools;
        this.code = code;
        lines = new LineTraps(code);
    }

    void begin(int newMostPolls) {
        markup.setLength(0);
        errors.clear();
        polls = 0;
        mostPolls = newMostPolls;
        spinning = null;
    }

    /** To be asked at each of the VM's polls. */
    boolean hasRunTooLong() {
        if (++polls > POLLS_BEFORE_SAMPLING && polls % POLLS_PER_SAMPLE == 0) {
            sample();
        }
        return isOverdue();
    }

    boolean isOverdue() {
        return polls > mostPolls;
    }

    private void sample() {
        List<Call> now = stack();
        if (spinning == null) {
            spinning = now;
            return;
        }
        int depth = 0;
        while (depth < Math.min(now.size(), spinning.size()) && now.get(depth).equals(spinning.get(depth))) {
            depth++;
        }
        List<Call> common = new ArrayList<>(now.subList(0, depth));
        if (depth < Math.min(now.size(), spinning.size())
                && now.get(depth).method().equals(spinning.get(depth).method())) {
            common.add(now.get(depth).offset() < spinning.get(depth).offset() ? now.get(depth) : spinning.get(depth));
        }
        spinning = common;
    }

    private List<Call> stack() {
        List<Call> calls = new ArrayList<>();
        tools.vm().interpreter().stack().frames().forEach(frame -> calls.add(new Call(frame.method(), frame.offset())));
        Collections.reverse(calls);
        return calls;
    }

    /** Just after a turn has been cut off: the calls that it never came out of. */
    List<Call> spinning() {
        return spinning != null ? spinning : List.of();
    }

    String markup() {
        return markup.toString();
    }

    /** In the order of {@link Attempt#errors}. */
    List<Caught> errors() {
        return errors;
    }

    @Override
    public void methodDecoded(Method method) {
        lines.methodDecoded(method);
    }

    @Override
    public void trapped(Frame frame) {
        lines.trapped(frame);
    }

    @Override
    public void displaying(long definer, int property) {
        lines.displaying(definer, property);
    }

    @Override
    public void writing(String text) {
        if (markup.length() < MOST_MARKUP) {
            markup.append(text);
        } else if (spinning == null) {
            sample();
        }
    }

    @Override
    public void faulted(Fault fault) {
        if (errors.size() < MOST_ERRORS) {
            List<Long> selves = tools.vm().interpreter().stack().frames().stream()
                    .limit(NEAR)
                    .map(frame -> frame.context().self())
                    .toList();
            errors.add(new Caught(fault.text(), mayBeMeant(), selves));
        }
    }

    /** True if the author's code catches the error close by, or the library's does with none of the author's in between. */
    private boolean mayBeMeant() {
        Vm vm = tools.vm();
        long errorClass = vm.program().export("RuntimeError");
        TadsObject error = vm.objectAs(errorClass, TadsObject.class);
        boolean passedAuthors = false;
        int distance = 0;
        for (Frame frame : vm.interpreter().stack().frames()) {
            boolean isAuthors = code.isAuthors(frame.method());
            for (DecodedMethod.Handler handler : frame.method().decoded().handlers) {
                long caught = handler.exceptionClass();
                if (error != null
                        && caught != Value.NIL
                        && handler.covers(frame.instruction())
                        && (caught == errorClass || error.inheritsFrom(vm.heap(), caught))) {
                    return isAuthors ? distance < NEAR : !passedAuthors;
                }
            }
            passedAuthors |= isAuthors;
            distance++;
        }
        return false;
    }
}
