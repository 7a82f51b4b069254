package tadpole.debugger.replay;

import java.util.ArrayDeque;
import java.util.Deque;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Value;

/** Hears of calls as they begin and end. Calls that were in progress when the replay began are not reported. */
public abstract class CallObserver implements ReplayObserver {
    private final CallStack stack;

    /** The depths of the calls that have been entered and not left. */
    private final Deque<Integer> open = new ArrayDeque<>();

    protected CallObserver(Vm vm) {
        stack = vm.interpreter().stack();
    }

    /** Methods that are not wanted run at full speed. */
    protected abstract boolean wants(Method method);

    /** The frame has its arguments, and has not yet run an instruction. */
    protected abstract void entered(Moment now, Frame frame);

    /** The latest call that was entered, and has not ended, ends. After an exception, the result is {@link Value#EMPTY}. */
    protected abstract void left(long result);

    @Override
    public void addTraps(Method method) {
        if (wants(method)) {
            method.trapInstruction(0);
        }
    }

    @Override
    public void visit(Moment now, Site site) {
        Frame frame = stack.top();
        // A loop may come round to the first instruction of a call that has been entered.
        boolean isOpen = !open.isEmpty() && open.element() == frame.depth();
        if (site.kind() == Site.Kind.TRAP && frame.instruction() == 0 && !isOpen && wants(frame.method())) {
            open.push(frame.depth());
            frame.reportExit(true);
            entered(now, frame);
        }
    }

    @Override
    public void frameExited(Frame caller, boolean byException) {
        if (!open.isEmpty() && open.element() > caller.depth()) {
            open.pop();
            left(byException ? Value.EMPTY : stack.result());
        }
    }
}
