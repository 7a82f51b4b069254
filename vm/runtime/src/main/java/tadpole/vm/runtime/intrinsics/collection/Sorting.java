package tadpole.vm.runtime.intrinsics.collection;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.Sequence;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.Value;

/** The {@code sort} method. A list gives a new list. A vector is sorted in place, which its comparator can see. */
final class Sorting extends NativeTask implements Quicksort.Swapper {
    private final long source;
    private final int direction;
    private final long comparator;

    /** Null for a vector. */
    private long @Nullable [] listElements;

    private Quicksort sort;

    private Sorting(Sequence source, int direction, long comparator) {
        this.source = source.value();
        this.direction = direction;
        this.comparator = comparator;
        listElements = source instanceof VectorObject ? null : source.toArray();
        sort = new Quicksort(source.size());
    }

    static long start(Vm vm, Sequence self, Args args) {
        int direction = args.has(0) ? -1 : 1;
        if (self.size() > 1 && args.has(1)) {
            return vm.runTask(new Sorting(self, direction, args.get(1)));
        }
        long[] elements = self.toArray();
        sortNaturally(vm, elements, direction);
        if (self instanceof VectorObject vector) {
            vector.replaceAll(vm.heap(), elements);
            return vector.value();
        }
        return vm.newList(elements);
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
            Quicksort sort = new Quicksort(elements.length);
            Quicksort.Swapper swapper = swapperOf(elements);
            while (!sort.isDone()) {
                int order = vm.compare(elements[sort.candidate()], elements[sort.pivot()]);
                sort.answer(direction * Integer.signum(order), swapper);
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

    private static Quicksort.Swapper swapperOf(long[] elements) {
        return (one, other) -> {
            long held = elements[one];
            elements[one] = elements[other];
            elements[other] = held;
        };
    }

    /** The comparator may have shortened the vector, which must not grow back. */
    private static Quicksort.Swapper swapperOf(Heap heap, VectorObject vector) {
        return (one, other) -> {
            if (Math.max(one, other) < vector.size()) {
                long held = vector.get(one);
                vector.set(heap, one, vector.get(other));
                vector.set(heap, other, held);
            }
        };
    }

    @Override
    public long step(Vm vm, long result) {
        long[] list = listElements;
        if (list != null) {
            take(vm, result, this);
            return sort.isDone()
                    ? vm.newList(list)
                    : vm.callback(comparator, list[sort.candidate()], list[sort.pivot()]);
        }
        VectorObject vector = (VectorObject) vm.heap().get(source);
        take(vm, result, swapperOf(vm.heap(), vector));
        return sort.isDone()
                ? source
                : vm.callback(comparator, vector.elementOrNil(sort.candidate()), vector.elementOrNil(sort.pivot()));
    }

    /** For a list. Its steps are too many and too short to make a swapper for each. */
    @Override
    public void swap(int one, int other) {
        long[] list = Objects.requireNonNull(listElements);
        long held = list[one];
        list[one] = list[other];
        list[other] = held;
    }

    private void take(Vm vm, long result, Quicksort.Swapper swapper) {
        if (result != Value.EMPTY) {
            sort.answer(direction * Integer.signum(BigNumber.rounded(vm, result)), swapper);
        }
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(source);
    }

    @Override
    public Sorting copy() {
        Sorting copy = (Sorting) super.copy();
        copy.listElements = listElements == null ? null : listElements.clone();
        copy.sort = new Quicksort(sort);
        return copy;
    }
}
