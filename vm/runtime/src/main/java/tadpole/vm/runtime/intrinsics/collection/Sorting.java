package tadpole.vm.runtime.intrinsics.collection;

import java.util.Arrays;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Positions;
import tadpole.vm.runtime.core.data.Sequence;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.Value;

/** The {@code sort} method: a list gives a new list, and a vector changes once the order is known. */
final class Sorting extends NativeTask {
    private final long source;
    private final int direction;
    private final long comparator;
    private Quicksort sort;

    private Sorting(long source, int direction, long comparator, long[] elements) {
        this.source = source;
        this.direction = direction;
        this.comparator = comparator;
        sort = new Quicksort(elements);
    }

    static long start(Vm vm, Sequence self, Args args) {
        int direction = args.has(0) ? -1 : 1;
        long[] elements = self.toArray();
        if (elements.length > 1 && args.has(1)) {
            return vm.runTask(new Sorting(self.value(), direction, args.get(1), elements));
        }
        sortNaturally(vm, elements, direction);
        return deliver(vm, self, elements);
    }

    /** Equal integers or strings cannot be told apart, so those may take a sort that is never quadratic. */
    private static void sortNaturally(Vm vm, long[] elements, int direction) {
        if (allHaveTag(elements, Value.INTEGER)) {
            sortIntegers(elements, direction);
        } else if (allHaveTag(elements, Value.STRING)) {
            Long[] strings = new Long[elements.length];
            Arrays.setAll(strings, i -> elements[i]);
            Arrays.sort(strings, (left, right) -> direction * Integer.signum(vm.compare(left, right)));
            Arrays.setAll(elements, i -> strings[i]);
        } else {
            Quicksort sort = new Quicksort(elements);
            while (!sort.isDone()) {
                sort.answer(direction * Integer.signum(vm.compare(sort.candidate(), sort.pivot())));
            }
        }
    }

    private static void sortIntegers(long[] elements, int direction) {
        for (int i = 0; i < elements.length; i++) {
            elements[i] = (long) direction * Value.payload(elements[i]);
        }
        Arrays.sort(elements);
        for (int i = 0; i < elements.length; i++) {
            elements[i] = Value.ofInt((int) (direction * elements[i]));
        }
    }

    private static boolean allHaveTag(long[] elements, int tag) {
        for (long element : elements) {
            if (Value.tag(element) != tag) {
                return false;
            }
        }
        return true;
    }

    private static long deliver(Vm vm, HeapObject source, long[] sorted) {
        if (source instanceof VectorObject vector) {
            vector.replaceAll(vm.heap(), sorted);
            return vector.value();
        }
        return vm.newList(sorted);
    }

    @Override
    public long step(Vm vm, long result) {
        if (result != Value.EMPTY) {
            sort.answer(direction * Integer.signum(Positions.toInt(vm, result)));
        }
        return sort.isDone()
                ? deliver(vm, vm.heap().get(source), sort.elements())
                : vm.callback(comparator, sort.candidate(), sort.pivot());
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(sort.elements());
    }

    @Override
    public Sorting copy() {
        Sorting copy = (Sorting) super.copy();
        copy.sort = new Quicksort(sort);
        return copy;
    }
}
