package tadpole.debugger.fork;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tadpole.debugger.Forks;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.value.Value;

/** Compares two snapshots. A value means something only in its own state, so a spare VM visits each in turn. */
final class ChangeFinder {
    /** A property, or else the element or entry with a key. */
    private record Part(int object, int property, String key) {}

    /** {@code identity} is equal for equal strings and lists, and otherwise for the same object or plain value. */
    private record Reading(String owner, String name, Object identity, String text) {}

    private final InspectionTools tools;
    private final Vm vm;

    private ChangeFinder(InspectionTools tools) {
        this.tools = tools;
        vm = tools.vm();
    }

    static List<Forks.Change> between(GameState before, GameState after, SpareVm spare) {
        List<Integer> ids = after.checkpoint().survivorsTouchedSince(before.checkpoint());
        // Where an object gains or loses a property, the other side has what it inherits.
        Set<Part> properties = new LinkedHashSet<>(new ChangeFinder(spare.visit(before)).ownProperties(ids));
        ChangeFinder finder = new ChangeFinder(spare.visit(after));
        properties.addAll(finder.ownProperties(ids));
        Map<Part, Reading> later = finder.read(ids, properties);
        Map<Part, Reading> earlier = new ChangeFinder(spare.visit(before)).read(ids, properties);

        Set<Part> parts = new LinkedHashSet<>(earlier.keySet());
        parts.addAll(later.keySet());
        List<Forks.Change> changes = new ArrayList<>();
        for (Part part : parts) {
            Reading old = earlier.get(part);
            Reading now = later.get(part);
            if (old == null || now == null || !old.identity().equals(now.identity())) {
                Reading either = now != null ? now : Objects.requireNonNull(old);
                changes.add(new Forks.Change(
                        either.owner(), either.name(), old == null ? "" : old.text(), now == null ? "" : now.text()));
            }
        }
        return List.copyOf(changes);
    }

    private List<Part> ownProperties(List<Integer> ids) {
        List<Part> parts = new ArrayList<>();
        for (int id : ids) {
            if (vm.heap().withId(id) instanceof TadsObject object) {
                Arrays.stream(object.properties()).forEach(property -> parts.add(new Part(id, property, "")));
            }
        }
        return parts;
    }

    private Map<Part, Reading> read(List<Integer> ids, Set<Part> properties) {
        return vm.look(() -> {
            Map<Part, Reading> readings = new LinkedHashMap<>();
            for (Part part : properties) {
                Definition found = vm.properties().find(vm.heap().get(part.object()), part.property());
                String name = vm.program().names().ofProperty(part.property());
                readings.put(part, reading(part, name, found == null ? Value.NIL : found.value()));
            }
            ids.forEach(id -> readContents(vm.heap().get(id), readings));
            return readings;
        });
    }

    private void readContents(HeapObject object, Map<Part, Reading> readings) {
        if (object instanceof VectorObject vector) {
            for (int index = 0; index < vector.size(); index++) {
                readEntry(object, Value.ofInt(index + 1), vector.get(index), readings);
            }
        } else if (object instanceof LookupTable table) {
            long[] keys = table.keys();
            long[] values = table.values();
            for (int index = 0; index < keys.length; index++) {
                readEntry(object, keys[index], values[index], readings);
            }
        }
    }

    private void readEntry(HeapObject container, long key, long value, Map<Part, Reading> readings) {
        Part part = new Part(container.id(), 0, identityOf(key).toString());
        readings.put(part, reading(part, "[" + tools.text().brief(key) + "]", value));
    }

    private Reading reading(Part part, String name, long value) {
        return new Reading(
                tools.text().identity(Value.ofObject(part.object())),
                name,
                identityOf(value),
                tools.text().full(value));
    }

    private Object identityOf(long value) {
        if (Value.isString(value)) {
            return "'" + vm.string(value);
        } else if (Value.isList(value)) {
            return Arrays.stream(((ListObject) vm.heap().get(value)).elements())
                    .mapToObj(this::identityOf)
                    .toList();
        } else if (Value.isObject(value)) {
            HeapObject object = vm.heap().get(value);
            return object instanceof BigNumber number ? "#" + number : value + "@" + object.birth();
        }
        return value;
    }
}
