package tadpole.debugger.breakpoints;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.Trigger;
import tadpole.debugger.inspect.Designations;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.value.Value;

/** A breakpoint in one run: its names looked up, and what it has seen so far. */
final class ArmedBreakpoint {
    final BreakpointSpec spec;

    /** The object that is written, the class that is thrown, or the kind of self that a call must have. Else nil. */
    long object = Value.NIL;

    int property;

    /** The code that a call enters, or -1. */
    int address = -1;

    int hits;

    /** Its condition or expression has failed, which has been reported. */
    boolean faulty;

    /** The expression's last value. */
    @Nullable
    String lastValue;

    /** The property's value before a change that may or may not prove to have touched it. */
    long valueBeforeChange = Value.PENDING;

    ArmedBreakpoint(Vm vm, BreakpointSpec spec) {
        this.spec = spec;
        Names names = vm.program().names();
        if (spec.trigger() instanceof Trigger.Throw thrown) {
            object = Designations.valueOf(names, thrown.className());
        } else if (spec.trigger() instanceof Trigger.Write write) {
            object = Designations.valueOf(names, write.object());
            property = Value.payload(Designations.valueOf(names, write.property()));
        } else if (spec.trigger() instanceof Trigger.Call call) {
            findCode(vm, names, call.name());
        }
    }

    private void findCode(Vm vm, Names names, String name) {
        int dot = name.lastIndexOf('.');
        if (dot < 0) {
            address = Value.payload(Designations.valueOf(names, name));
            return;
        }
        object = Designations.valueOf(names, name.substring(0, dot));
        property = Value.payload(Designations.valueOf(names, name.substring(dot + 1)));
        long code = currentValue(vm);
        address = Value.tag(code) == Value.CODE ? Value.payload(code) : -1;
    }

    /** What the object's property holds, by inheritance too. */
    long currentValue(Vm vm) {
        Definition found = definition(vm);
        return found == null ? Value.NIL : found.value();
    }

    /** The object or class that supplies {@link #currentValue}, or nil. */
    long currentDefiner(Vm vm) {
        Definition found = definition(vm);
        return found == null ? Value.NIL : found.definer();
    }

    private @Nullable Definition definition(Vm vm) {
        HeapObject owner = vm.heap().withId(Value.payload(object));
        return owner == null ? null : vm.properties().find(owner, property);
    }

    boolean isWriteOf(long changed) {
        return spec.trigger() instanceof Trigger.Write && object == changed;
    }

    /** Notes an expression's value, and says whether that makes a hit. The first value never does. */
    boolean changesTo(String value, boolean counts) {
        boolean hit = counts && lastValue != null && !Objects.equals(lastValue, value);
        lastValue = value;
        return hit;
    }
}
