package tadpole.debugger.inspect;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import tadpole.debugger.VariableView.Kind;
import tadpole.debugger.edit.Target;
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

    List<ValueHolder> of(ValueHolder parent) {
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

    private ValueHolder listElement(ValueHolder holder, ListObject listed, int index) {
        Target list = holder.target();
        return ValueHolder.of(
                Kind.ELEMENT,
                "[" + (index + 1) + "]",
                () -> currentList(holder, listed).get(index),
                list == null ? null : new Target.ListElement(list, index),
                holder.storage());
    }

    private ListObject currentList(ValueHolder holder, ListObject listed) {
        ListObject current = vm.objectAs(holder.value(), ListObject.class);
        return current != null && current.size() == listed.size() ? current : listed;
    }

    private ValueHolder indexed(long container, long key) {
        LongSupplier reader = () -> vm.heap().get(container).index(vm, key);
        return ValueHolder.of(
                Kind.ELEMENT,
                "[" + text.brief(key) + "]",
                reader,
                new Target.Element(Value.payload(container), key),
                new Storage.InObject(container, 0, reader));
    }

    private List<ValueHolder> ofObject(TadsObject object) {
        List<ValueHolder> holders = new ArrayList<>();
        for (int property : object.properties()) {
            holders.add(property(object, property));
        }
        holders.sort(Comparator.comparing((ValueHolder holder) -> !Value.isData(holder.value()))
                .thenComparing(ValueHolder::name, String.CASE_INSENSITIVE_ORDER));
        if (object.superclasses().length > 0) {
            holders.add(ValueHolder.heading("(inherited values)", () -> inherited(object, true)));
            holders.add(ValueHolder.heading("(inherited methods)", () -> inherited(object, false)));
            holders.add(ValueHolder.heading("(superclasses)", () -> Arrays.stream(object.superclasses())
                    .mapToObj(superclass -> ValueHolder.fixed(Kind.PROPERTY, text.brief(superclass), superclass))
                    .toList()));
        }
        return holders;
    }

    /** Setting one of these overrides it in the object, and leaves the class alone. */
    private List<ValueHolder> inherited(TadsObject object, boolean data) {
        Set<Integer> seen = new HashSet<>();
        List<ValueHolder> holders = new ArrayList<>();
        for (long ancestor : object.ancestors(vm.heap())) {
            TadsObject definer = (TadsObject) vm.heap().get(ancestor);
            for (int property : definer.properties()) {
                if (object.slotOf(property) < 0
                        && seen.add(property)
                        && Value.isData(definer.valueAt(definer.slotOf(property))) == data) {
                    holders.add(property(object, property));
                }
            }
        }
        holders.sort(Comparator.comparing(ValueHolder::name, String.CASE_INSENSITIVE_ORDER));
        return holders;
    }

    ValueHolder property(TadsObject owner, int property) {
        long object = owner.value();
        LongSupplier reader = () -> {
            Definition found = vm.properties().find(vm.heap().get(object), property);
            return found == null ? Value.NIL : found.value();
        };
        return ValueHolder.of(
                Kind.PROPERTY,
                vm.program().names().ofProperty(property),
                reader,
                new Target.Property(Value.payload(object), property),
                new Storage.InObject(object, property, reader));
    }

    private static List<ValueHolder> lazily(int size, IntFunction<ValueHolder> row) {
        return new AbstractList<>() {
            @Override
            public ValueHolder get(int index) {
                return row.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
