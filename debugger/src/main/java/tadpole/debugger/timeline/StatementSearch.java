package tadpole.debugger.timeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopReason;
import tadpole.debugger.control.Cause;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;

/** A step back: the last statement, anywhere or in one of the calls that are now in progress. */
public final class StatementSearch implements Search {
    private static final Cause ARRIVAL = new Cause(StopReason.STEP, "Stopped after a step back");

    private final CallStack stack;
    private final SourceMap sources;
    private final Set<SourceFile> skipped;
    private final boolean byInstruction;

    /** The method at each depth that counts; empty if all do. */
    private final Map<Integer, Method> callers = new HashMap<>();

    private @Nullable Moment last;
    private @Nullable SourceLocation lastLine;

    public StatementSearch(StepKind kind, CallStack stack, SourceMap sources, Set<SourceFile> skipped) {
        this.stack = stack;
        this.sources = sources;
        this.skipped = skipped;
        byInstruction = kind == StepKind.INSTRUCTION;
        if (kind == StepKind.OVER || kind == StepKind.OUT) {
            List<Frame> frames = stack.frames();
            for (int i = kind == StepKind.OUT ? 1 : 0; i < frames.size(); i++) {
                if (!sources.isWithin(frames.get(i).method(), skipped)) {
                    callers.put(frames.get(i).depth(), frames.get(i).method());
                }
            }
        }
    }

    @Override
    public void addTraps(Method method) {
        if (byInstruction) {
            for (int offset : method.decoded().instructionOffsets()) {
                method.addTrap(offset);
            }
        } else if (callers.isEmpty() ? !sources.isWithin(method, skipped) : callers.containsValue(method)) {
            method.trapStatements();
        }
    }

    @Override
    public @Nullable Finding visit(Moment now, Site site) {
        Frame frame = stack.top();
        if (site.kind() != Site.Kind.TRAP || !(byInstruction || counts(frame))) {
            return null;
        }
        SourceLocation line = sources.locationOf(frame);
        // Several statements on a line are one step, which goes back to the first of them.
        boolean continuesLine = !byInstruction
                && last != null
                && last.depth() == now.depth()
                && last.method() == now.method()
                && last.instruction() < now.instruction()
                && Objects.equals(line, lastLine);
        last = now;
        lastLine = line;
        return continuesLine ? null : new Finding(now, ARRIVAL);
    }

    private boolean counts(Frame frame) {
        boolean wanted = callers.isEmpty()
                ? !sources.isWithin(frame.method(), skipped)
                : callers.get(frame.depth()) == frame.method();
        return wanted && sources.isAtStatement(frame) && !sources.isInPrologue(frame);
    }

    @Override
    public void restart() {
        last = null;
    }

    @Override
    public long likelyDistance() {
        return callers.isEmpty() ? 300 : 20_000;
    }

    @Override
    public String failure() {
        return "There is no earlier statement to step back to";
    }
}
