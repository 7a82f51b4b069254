package tadpole.debugger.breakpoints;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tadpole.debugger.SourceFile;
import tadpole.debugger.Trigger;
import tadpole.debugger.control.Places;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.image.Outline;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.interpreter.PendingValue;
import tadpole.vm.runtime.value.Value;

/**
 * The breakpoints on properties that have no code. The VM announces each double-quoted string that it displays; any other
 * value is caught by traps on the instructions that could read it.
 */
final class ValueBreakpoints {
    private record Slot(int definer, int property) {}

    private final Vm vm;
    private final Map<Slot, List<ArmedBreakpoint>> bySlot = new HashMap<>();
    private final List<ArmedBreakpoint> byName = new ArrayList<>();
    private final BitSet propertiesRead = new BitSet();

    ValueBreakpoints(Vm vm, SourceMap sources, List<ArmedBreakpoint> armed) {
        this.vm = vm;
        Map<SourceFile, LinePlacer> placers = new HashMap<>();
        for (ArmedBreakpoint breakpoint : armed) {
            if (breakpoint.spec.trigger() instanceof Trigger.Line line) {
                placers.computeIfAbsent(line.location().file(), file -> new LinePlacer(sources, file))
                        .textsAt(line.location())
                        .forEach(text -> add(text, breakpoint));
            } else if (breakpoint.spec.trigger() instanceof Trigger.Call && breakpoint.address < 0) {
                byName.add(breakpoint);
                if (Value.tag(breakpoint.currentValue(vm)) != Value.SELF_PRINTING) {
                    propertiesRead.set(breakpoint.property);
                }
            }
        }
    }

    private void add(Places.Property text, ArmedBreakpoint breakpoint) {
        bySlot.computeIfAbsent(new Slot(text.object(), text.id()), slot -> new ArrayList<>())
                .add(breakpoint);
        if (text.content() == Outline.Content.TEXT) {
            propertiesRead.set(text.id());
        }
    }

    boolean awaitsReads() {
        return !propertiesRead.isEmpty();
    }

    void addTraps(Method method) {
        if (awaitsReads()) {
            PendingValue.trapReads(method, propertiesRead::get);
        }
    }

    /** Whether a read is among those that are trapped. Another comes to notice only by chance, at someone else's trap. */
    boolean awaitsReadOf(Frame value) {
        return propertiesRead.get(Value.payload(value.context().targetProperty()));
    }

    /** Takes the frame of a {@link PendingValue}. */
    List<ArmedBreakpoint> waitingFor(Frame value) {
        Frame.Context context = value.context();
        int property = Value.payload(context.targetProperty());
        List<ArmedBreakpoint> found = new ArrayList<>(
                bySlot.getOrDefault(new Slot(Value.payload(context.definingObject()), property), List.of()));
        for (ArmedBreakpoint breakpoint : byName) {
            if (breakpoint.property == property
                    && breakpoint.currentDefiner(vm) == context.definingObject()
                    && Value.isObject(context.self())
                    && vm.properties().isKindOf(vm.heap().get(context.self()), breakpoint.object)) {
                found.add(breakpoint);
            }
        }
        return found;
    }
}
