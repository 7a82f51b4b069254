package tadpole.debugger.inspect;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.control.Places;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Finds where a running game's values and properties were written, following inheritance. */
public record SourceFinder(Vm vm, SourceMap sources) {
    /** Where a function or an object is defined. An object that the game has made leads to its class. */
    public @Nullable SourceLocation ofValue(long value) {
        if (Value.tag(value) == Value.CODE || Value.tag(value) == Value.FUNCTION) {
            return sources.startOf(Value.payload(value));
        } else if (Value.isObject(value) && vm.isFunction(value)) {
            return sources.startOf(vm.methodOf(value).address());
        }
        TadsObject object = plainObject(value);
        if (object == null) {
            return null;
        }
        Places places = sources.places();
        SourceSpan found = places.ofObject(Value.payload(value));
        // Without an outline, an object that has no known place may well have been written somewhere.
        if (found == null && (places.isExact() || !object.isRoot())) {
            for (long ancestor : object.ancestors(vm.heap())) {
                found = places.ofObject(Value.payload(ancestor));
                if (found != null || !places.isExact()) {
                    break;
                }
            }
        }
        return found == null ? null : found.start();
    }

    /** Where a property is written for an object: in the object itself, or else in the nearest class that has it. */
    public Places.@Nullable Property ofProperty(long owner, int property) {
        TadsObject object = plainObject(owner);
        Places places = sources.places();
        Places.Property found = places.ofProperty(Value.payload(owner), property);
        if (found != null || object == null || mayHide(object, property)) {
            return found;
        }
        for (long ancestor : object.ancestors(vm.heap())) {
            found = places.ofProperty(Value.payload(ancestor), property);
            if (found != null || mayHide((TadsObject) vm.heap().get(ancestor), property)) {
                break;
            }
        }
        return found;
    }

    /** Whether the property may have been written in the object, at a place that the image does not give. */
    private boolean mayHide(TadsObject object, int property) {
        return !sources.places().isExact() && object.isRoot() && object.slotOf(property) >= 0;
    }

    private @Nullable TadsObject plainObject(long value) {
        return Value.isObject(value) ? vm.objectAs(value, TadsObject.class) : null;
    }
}
