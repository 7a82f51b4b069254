package tadpole.vm.runtime.core.data;

import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Finds a value among elements. */
public final class Search {
    private Search() {}

    /** The first match from {@code start} up to {@code end}, or -1. */
    public static int first(Vm vm, long[] elements, int start, int end, long wanted) {
        boolean byIdentity = equalsOnlyItself(vm, wanted);
        for (int i = start; i < end; i++) {
            long element = elements[i];
            // A list may equal a list-like object.
            if (element == wanted || ((!byIdentity || Value.isList(element)) && vm.equal(element, wanted))) {
                return i;
            }
        }
        return -1;
    }

    public static int last(Vm vm, long[] elements, int end, long wanted) {
        for (int i = end - 1; i >= 0; i--) {
            if (vm.equal(elements[i], wanted)) {
                return i;
            }
        }
        return -1;
    }

    public static int count(Vm vm, long[] elements, int end, long wanted) {
        int count = 0;
        for (int i = first(vm, elements, 0, end, wanted); i >= 0; i = first(vm, elements, i + 1, end, wanted)) {
            count++;
        }
        return count;
    }

    private static boolean equalsOnlyItself(Vm vm, long value) {
        return Value.isReference(value) ? vm.heap().get(value) instanceof TadsObject : !Value.isInt(value);
    }
}
