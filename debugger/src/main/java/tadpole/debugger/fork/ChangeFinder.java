package tadpole.debugger.fork;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Forks;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.core.Checkpoint;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.value.Value;

/** Compares two states. A value means something only in its own state, so a spare VM visits each in turn. */
public final class ChangeFinder {
    /** A property, or else the element or entry whose key has an identity. */
    private record Part(int object, int property, Object key) {}

    /** {@code identity} is equal for equal strings and lists, and otherwise for the same object or plain value. */
    private record Reading(Cell cell, long value, Object identity) {}

    /** A part's name and value as text, with the elements of a list by their identities. */
    private record Wording(
            String name, String text, @Nullable Map<Object, String> elements) {}

    /** Takes a key and its value. */
    interface EntryVisitor {
        void visit(long key, long value);
    }

    private final InspectionTools tools;
    private final Vm vm;

    private ChangeFinder(InspectionTools tools) {
        this.tools = tools;
        vm = tools.vm();
    }

    /** What differs in the objects that both states have. {@code visit} brings the spare VM to a state. */
    public static List<Difference> between(
            Checkpoint before, Checkpoint after, Function<Checkpoint, InspectionTools> visit) {
        List<Integer> ids = after.survivorsTouchedSince(before);
        // Where an object gains or loses a property, the other side has what it inherits.
        Set<Cell> properties = new LinkedHashSet<>(new ChangeFinder(visit.apply(after)).ownProperties(ids));
        ChangeFinder finder = new ChangeFinder(visit.apply(before));
        properties.addAll(finder.ownProperties(ids));
        Map<Part, Reading> earlier = finder.read(ids, properties);
        Map<Part, Reading> later = new ChangeFinder(visit.apply(after)).read(ids, properties);

        Map<Part, Cell> cells = new LinkedHashMap<>();
        earlier.forEach((part, old) -> {
            Reading now = later.get(part);
            if (now == null || !now.identity().equals(old.identity())) {
                cells.put(part, old.cell());
            }
        });
        later.forEach((part, now) -> {
            if (!earlier.containsKey(part)) {
                cells.put(part, now.cell());
            }
        });
        earlier.keySet().retainAll(cells.keySet());
        later.keySet().retainAll(cells.keySet());
        Map<Part, Wording> old = new ChangeFinder(visit.apply(before)).word(earlier);
        finder = new ChangeFinder(visit.apply(after));
        return finder.differences(cells, old, finder.word(later));
    }

    private List<Cell> ownProperties(List<Integer> ids) {
        List<Cell> cells = new ArrayList<>();
        for (int id : ids) {
            if (vm.heap().withId(id) instanceof TadsObject object) {
                Arrays.stream(object.properties()).forEach(property -> cells.add(Cell.ofProperty(id, property)));
            }
        }
        return cells;
    }

    private Map<Part, Reading> read(List<Integer> ids, Set<Cell> properties) {
        return vm.look(() -> {
            Map<Part, Reading> readings = new LinkedHashMap<>();
            for (Cell cell : properties) {
                long value = cell.read(vm);
                readings.put(new Part(cell.object(), cell.property(), ""), new Reading(cell, value, identityOf(value)));
            }
            for (int id : ids) {
                forEachEntry(
                        vm.heap().get(id),
                        (key, value) -> readings.put(
                                new Part(id, 0, identityOf(key)),
                                new Reading(Cell.ofEntry(vm, id, key), value, identityOf(value))));
            }
            return readings;
        });
    }

    /** A vector's keys are its indexes. Anything but a vector or a table has no entries. */
    static void forEachEntry(HeapObject object, EntryVisitor visitor) {
        if (object instanceof VectorObject vector) {
            for (int index = 0; index < vector.size(); index++) {
                visitor.visit(Value.ofInt(index + 1), vector.get(index));
            }
        } else if (object instanceof LookupTable table) {
            long[] keys = table.keys();
            long[] values = table.values();
            for (int index = 0; index < keys.length; index++) {
                visitor.visit(keys[index], values[index]);
            }
        }
    }

    private Object identityOf(long value) {
        if (Value.isString(value)) {
            return "'" + vm.string(value);
        } else if (Value.isList(value)) {
            return Arrays.stream(elementsOf(value)).mapToObj(this::identityOf).toList();
        } else if (Value.isObject(value)) {
            HeapObject object = vm.heap().get(value);
            return object instanceof BigNumber number ? "#" + number : value + "@" + object.birth();
        }
        return value;
    }

    private long[] elementsOf(long list) {
        return ((ListObject) vm.heap().get(list)).elements();
    }

    private Map<Part, Wording> word(Map<Part, Reading> readings) {
        return vm.look(() -> {
            Map<Part, Wording> wordings = new HashMap<>();
            readings.forEach((part, reading) -> wordings.put(part, word(reading.cell(), reading.value())));
            return wordings;
        });
    }

    private Wording word(Cell cell, long value) {
        String name = cell.property() != 0
                ? vm.program().names().ofProperty(cell.property())
                : "[" + tools.text().brief(cell.key()) + "]";
        Map<Object, String> elements = null;
        if (Value.isList(value)) {
            elements = new LinkedHashMap<>();
            for (long element : elementsOf(value)) {
                elements.put(identityOf(element), tools.text().brief(element));
            }
        }
        return new Wording(name, tools.text().full(value), elements);
    }

    private List<Difference> differences(Map<Part, Cell> cells, Map<Part, Wording> earlier, Map<Part, Wording> later) {
        Holders holders = new Holders(
                tools,
                cells.values().stream()
                        .filter(cell -> cell.property() == 0)
                        .map(cell -> Value.ofObject(cell.object()))
                        .collect(Collectors.toSet()));
        return vm.look(() -> {
            List<Difference> differences = new ArrayList<>();
            cells.forEach((part, cell) -> {
                long object = Value.ofObject(cell.object());
                String name = Objects.requireNonNull(later.getOrDefault(part, earlier.get(part)))
                        .name();
                Wording absent = new Wording(name, "", null);
                Wording old = earlier.getOrDefault(part, absent);
                Wording now = later.getOrDefault(part, absent);
                differences.add(new Difference(
                        cell,
                        cell.property() != 0
                                ? new Difference.Holder(cell.object(), cell.property())
                                : holders.holderOf(object),
                        new Forks.Change(holders.nameOf(object), name, old.text(), now.text()),
                        onlyIn(now.elements(), old.elements()),
                        onlyIn(old.elements(), now.elements())));
            });
            return List.copyOf(differences);
        });
    }

    private static List<String> onlyIn(@Nullable Map<Object, String> list, @Nullable Map<Object, String> other) {
        return list == null || other == null
                ? List.of()
                : list.entrySet().stream()
                        .filter(element -> !other.containsKey(element.getKey()))
                        .map(Map.Entry::getValue)
                        .toList();
    }
}
