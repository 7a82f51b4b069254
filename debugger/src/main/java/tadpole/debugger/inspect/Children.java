package tadpole.debugger.inspect;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import tadpole.debugger.VariableView.Kind;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.AnonymousFunction;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.intrinsics.reflection.FrameDescriptor;
import tadpole.vm.runtime.value.Value;

/** What a value expands into. A collection's rows are made only as they are asked for. */
final class Children {
    private final Vm vm;
    private final ValueText text;

    Children(Vm vm, ValueText text) {
        this.vm = vm;
        this.text = text;
    }

    List<Place> of(Place parent) {
        if (parent.members() != null) {
            return parent.members().get();
        }
        long value = parent.value();
        HeapObject object = Value.isData(value) ? vm.objectAs(value, HeapObject.class) : null;
        if (object instanceof TadsObject plain) {
            return ofObject(plain);
        } else if (object instanceof ListObject list) {
            return lazily(list.size(), index -> listElement(parent, list, index));
        } else if (object instanceof VectorObject vector && !(object instanceof AnonymousFunction)) {
            return lazily(vector.size(), index -> indexed(value, Value.ofInt(index + 1)));
        } else if (object instanceof LookupTable table) {
            long[] keys = table.keys();
            return lazily(keys.length, index -> indexed(value, keys[index]));
        } else if (object instanceof FrameDescriptor descriptor) {
            return FrameVariables.of(vm, descriptor);
        }
        return List.of();
    }

    /** A list never changes, so setting an element gives its holder a new list, as {@code list[i] = x} does. */
    private Place listElement(Place holder, ListObject listed, int index) {
        LongConsumer holderWriter = holder.writer();
        return Place.of(
                Kind.ELEMENT,
                "[" + (index + 1) + "]",
                () -> currentList(holder, listed).get(index),
                holderWriter == null
                        ? null
                        : element -> holderWriter.accept(
                                currentList(holder, listed).assignIndex(vm, Value.ofInt(index + 1), element)),
                holder.storage());
    }

    private ListObject currentList(Place holder, ListObject listed) {
        ListObject current = vm.objectAs(holder.value(), ListObject.class);
        return current != null && current.size() == listed.size() ? current : listed;
    }

    private Place indexed(long container, long key) {
        LongSupplier reader = () -> vm.heap().get(container).index(vm, key);
        return Place.of(
                Kind.ELEMENT,
                "[" + text.brief(key) + "]",
                reader,
                element -> vm.heap().get(container).assignIndex(vm, key, element),
                new Storage.InObject(container, 0, reader));
    }

    private List<Place> ofObject(TadsObject object) {
        List<Place> places = new ArrayList<>();
        for (int property : object.properties()) {
            places.add(property(object, property));
        }
        places.sort(Comparator.comparing((Place place) -> !Value.isData(place.value()))
                .thenComparing(Place::name, String.CASE_INSENSITIVE_ORDER));
        if (object.superclasses().length > 0) {
            places.add(Place.heading("(inherited values)", () -> inherited(object, true)));
            places.add(Place.heading("(inherited methods)", () -> inherited(object, false)));
            places.add(Place.heading("(superclasses)", () -> Arrays.stream(object.superclasses())
                    .mapToObj(superclass -> Place.fixed(Kind.PROPERTY, text.brief(superclass), superclass))
                    .toList()));
        }
        return places;
    }

    /** Setting one of these overrides it in the object, and leaves the class alone. */
    private List<Place> inherited(TadsObject object, boolean data) {
        Set<Integer> seen = new HashSet<>();
        List<Place> places = new ArrayList<>();
        for (long ancestor : object.ancestors(vm.heap())) {
            TadsObject definer = (TadsObject) vm.heap().get(ancestor);
            for (int property : definer.properties()) {
                if (object.slotOf(property) < 0
                        && seen.add(property)
                        && Value.isData(definer.valueAt(definer.slotOf(property))) == data) {
                    places.add(property(object, property));
                }
            }
        }
        places.sort(Comparator.comparing(Place::name, String.CASE_INSENSITIVE_ORDER));
        return places;
    }

    Place property(TadsObject owner, int property) {
        long object = owner.value();
        LongSupplier reader = () -> {
            Definition found = vm.properties().find(vm.heap().get(object), property);
            return found == null ? Value.NIL : found.value();
        };
        return Place.of(
                Kind.PROPERTY,
                vm.program().names().ofProperty(property),
                reader,
                value -> vm.heap().get(object).setProperty(vm, property, value),
                new Storage.InObject(object, property, reader));
    }

    private static List<Place> lazily(int size, IntFunction<Place> row) {
        return new AbstractList<>() {
            @Override
            public Place get(int index) {
                return row.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
