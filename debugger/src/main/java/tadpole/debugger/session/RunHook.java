package tadpole.debugger.session;

import java.util.function.Supplier;
import tadpole.debugger.moment.Site;
import tadpole.debugger.moment.SiteHook;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Fault;

/** Leads what the VM reports to the doorway. That comes later, since the VM is made with its hook. */
record RunHook(Supplier<Doorway> doorway, boolean isPresent) implements SiteHook {
    @Override
    public void visit(Site site) {
        doorway.get().visit(site);
    }

    @Override
    public void methodDecoded(Method method) {
        doorway.get().methodDecoded(method);
    }

    @Override
    public void frameExited(Frame caller, boolean byException) {
        doorway.get().frameExited(caller, byException);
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
}
