package tadpole.debugger.session;

import java.util.function.Supplier;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.WriteListener;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Fault;

/** Turns what the VM reports into {@link Site}s. The doorway comes later, since the VM is made with its hook. */
record RunHook(Supplier<Doorway> doorway, boolean isPresent) implements DebugHook, WriteListener {
    private void visit(Site site) {
        doorway.get().visit(site);
    }

    @Override
    public void methodDecoded(Method method) {
        doorway.get().methodDecoded(method);
    }

    @Override
    public void trapped(Frame frame) {
        visit(Site.TRAP);
    }

    @Override
    public void frameExited(Frame caller, boolean byException) {
        doorway.get().frameExited(caller, byException);
    }

    @Override
    public void betweenInstructions() {
        visit(Site.TICK);
    }

    @Override
    public void poll() {
        visit(Site.LONG_INTRINSIC);
    }

    @Override
    public void displaying(long definer, int property) {
        visit(Site.DISPLAY);
    }

    @Override
    public void throwing(long exception) {
        visit(Site.of(Site.Kind.THROW, exception));
    }

    @Override
    public void faulted(Fault fault) {
        doorway.get().faulted(fault);
    }

    @Override
    public void breakRequested() {
        if (isPresent) {
            doorway.get().breakRequested();
        }
    }

    @Override
    public void changing(HeapObject object) {
        visit(Site.of(Site.Kind.CHANGING, object.value()));
    }

    @Override
    public void propertySet(HeapObject object, int property, long oldValue) {
        visit(new Site(Site.Kind.PROPERTY_SET, object.value(), property, oldValue, null));
    }
}
