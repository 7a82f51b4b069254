package tadpole.debugger.moment;

import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.WriteListener;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Frame;

/** Turns what a VM reports into {@link Site}s, alike for the author's run and for its replays. */
public interface SiteHook extends DebugHook, WriteListener {
    void visit(Site site);

    @Override
    default void trapped(Frame frame) {
        visit(Site.TRAP);
    }

    @Override
    default void betweenInstructions() {
        visit(Site.TICK);
    }

    @Override
    default void poll() {
        visit(Site.LONG_INTRINSIC);
    }

    @Override
    default void displaying(long definer, int property) {
        visit(Site.DISPLAY);
    }

    @Override
    default void throwing(long exception) {
        visit(Site.of(Site.Kind.THROW, exception));
    }

    @Override
    default void changing(HeapObject object) {
        visit(Site.of(Site.Kind.CHANGING, object.value()));
    }

    @Override
    default void propertySet(HeapObject object, int property, long oldValue) {
        visit(new Site(Site.Kind.PROPERTY_SET, object.value(), property, oldValue, null));
    }
}
