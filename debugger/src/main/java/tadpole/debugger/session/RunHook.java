package tadpole.debugger.session;

import tadpole.debugger.StopReason;
import tadpole.debugger.control.Site;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.WriteListener;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Turns what the VM reports into {@link Site}s. While an expression is being evaluated, only its limits apply. */
record RunHook(GameRun run, boolean isPresent) implements DebugHook, WriteListener {
    private boolean isEvaluating() {
        return run.lenses.evaluator().isActive();
    }

    @Override
    public void methodDecoded(Method method) {
        run.traps.methodDecoded(method);
    }

    @Override
    public void trapped(Frame frame) {
        run.visit(Site.TRAP);
    }

    @Override
    public void frameExited(Frame caller, boolean byException) {
        run.profile.closeFrom(caller.depth() + 1);
        if (run.stepper.frameExited(caller, byException)) {
            run.returned = run.vm.interpreter().stack().result();
        }
    }

    @Override
    public void betweenInstructions() {
        pollAt(Site.TICK);
    }

    @Override
    public void poll() {
        pollAt(Site.LONG_INTRINSIC);
    }

    private void pollAt(Site site) {
        if (isEvaluating()) {
            run.lenses.evaluator().poll();
        } else {
            run.visit(site);
        }
    }

    @Override
    public void throwing(long exception) {
        run.visit(Site.of(Site.Kind.THROW, exception));
    }

    @Override
    public void faulted(Fault fault) {
        run.lenses.evaluator().faulted(fault);
        run.visit(new Site(Site.Kind.FAULT, Value.NIL, 0, Value.NIL, fault));
    }

    @Override
    public void breakRequested() {
        Frame frame = run.vm.interpreter().stack().innermost();
        if (frame != null
                && isPresent()
                && !isEvaluating()
                && !run.traveller.isUnderWay()
                && !run.autopilot.suspendsBreakpoints()) {
            run.stepper.stopAfterInstruction(StopReason.DEBUG_BREAK, frame);
        }
    }

    @Override
    public void changing(HeapObject object) {
        run.visit(Site.of(Site.Kind.CHANGING, object.value()));
    }

    @Override
    public void propertySet(HeapObject object, int property, long oldValue) {
        run.visit(new Site(Site.Kind.PROPERTY_SET, object.value(), property, oldValue, null));
    }
}
