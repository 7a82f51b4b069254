package tadpole.debugger.replay;

import java.util.HashSet;
import java.util.Set;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;

/** Finds the lines that a call in progress has run, by playing its turn again with traps in that one method. */
public final class LinesRun implements ReplayObserver {
    /** The call of the method at an address that is so deep in the stack at a moment, which follows so many screen events. */
    public record Call(int address, int depth, Moment now, int events) {}

    private final Call call;
    private final InspectionTools tools;
    private final Set<SourceLocation> lines = new HashSet<>();

    private LinesRun(Call call, InspectionTools tools) {
        this.call = call;
        this.tools = tools;
    }

    public static Set<SourceLocation> of(Call call, Replayer replayer) {
        if (replayer.tools().sources().startOf(call.address()) == null) {
            return Set.of();
        }
        var observer = new LinesRun(call, replayer.tools());
        replayer.play(replayer.turnOf(call.events() - 1), observer);
        return Set.copyOf(observer.lines);
    }

    @Override
    public void addTraps(Method method) {
        if (method.address() == call.address()) {
            method.trapStatements();
        }
    }

    @Override
    public void visit(Moment now, Site site) {
        Frame frame = tools.vm().interpreter().stack().top();
        if (site.kind() == Site.Kind.TRAP
                && frame.depth() == call.depth()
                && frame.method().address() == call.address()
                && now.isBefore(call.now())
                && !tools.sources().isInPrologue(frame)) {
            SourceLocation line = tools.sources().statementAt(frame.method(), frame.offset());
            if (line != null) {
                frame.reportExit(true);
                lines.add(line);
            }
        }
    }

    /** Beginning a call is a tick, so one that ends at an earlier tick than the moment's was not the one in question. */
    @Override
    public void frameExited(Frame caller, boolean byException) {
        if (caller.depth() + 1 == call.depth()
                && tools.vm().interpreter().position() < call.now().ticks()) {
            lines.clear();
        }
    }
}
