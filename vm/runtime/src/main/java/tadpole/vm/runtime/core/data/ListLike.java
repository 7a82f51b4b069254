package tadpole.vm.runtime.core.data;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Reads values that can stand in for a list: vectors, and objects with {@code length} and {@code operator []}. */
public final class ListLike {
    private ListLike() {}

    /** See {@link Vm#elements}. */
    public static long @Nullable [] elements(Vm vm, long value) {
        Sequence sequence = sequence(vm, value);
        if (sequence != null) {
            return sequence instanceof ListObject list ? list.elements() : sequence.toArray();
        }
        int length = isListLike(vm, value) ? length(vm, value) : -1;
        if (length < 0) {
            return null;
        }
        long[] elements = new long[Elements.checkLength(length)];
        for (int i = 0; i < length; i++) {
            elements[i] = element(vm, value, i);
        }
        return elements;
    }

    public static long[] required(Vm vm, long value, ErrorCode otherwise) {
        long[] elements = elements(vm, value);
        if (elements == null) {
            throw new Fault(otherwise).explained("a list, vector or list-like object is needed");
        }
        return elements;
    }

    /** What a value contributes as the right operand of {@code +} or {@code -}. */
    public static long[] elementsOrSelf(Vm vm, long value) {
        long[] elements = elements(vm, value);
        return elements != null ? elements : new long[] {value};
    }

    /** Null unless the value is a list or a vector. A closure is neither. */
    static @Nullable Sequence sequence(Vm vm, long value) {
        return (Value.isList(value) || Value.isObject(value))
                        && vm.heap().get(value) instanceof Sequence sequence
                        && !(sequence instanceof AnonymousFunction)
                ? sequence
                : null;
    }

    /** Answers without running any of the program's code. */
    public static boolean isListLike(Vm vm, long value) {
        if (!Value.isObject(value)) {
            return Value.isList(value);
        }
        HeapObject object = vm.heap().get(value);
        if (object instanceof Sequence) {
            return !(object instanceof AnonymousFunction);
        }
        int indexOperator = indexOperator(vm);
        if (indexOperator == 0 || vm.properties().find(object, indexOperator) == null) {
            return false;
        }
        Definition length = vm.properties().find(object, lengthProperty(vm));
        return length != null && needsNoArguments(vm, length);
    }

    private static boolean needsNoArguments(Vm vm, Definition length) {
        if (length.method() != null || !length.isCode()) {
            return true;
        }
        int payload = Value.payload(length.value());
        long function =
                switch (Value.tag(length.value())) {
                    case Value.CODE -> Value.of(Value.FUNCTION, payload);
                    case Value.BUILTIN_METHOD -> Value.of(Value.BUILTIN, payload);
                    default -> Value.ofObject(payload);
                };
        return vm.arityOf(function).required() == 0;
    }

    /** Negative if the object's own method gives no length, which says that it is no list after all. */
    static int length(Vm vm, long listLike) {
        if (vm.heap().get(listLike) instanceof Sequence sequence) {
            return sequence.size;
        }
        long length = vm.callMethodNow(listLike, lengthProperty(vm));
        return Value.isInt(length) ? Value.payload(length) : -1;
    }

    static long element(Vm vm, long listLike, int position) {
        return vm.heap().get(listLike) instanceof Sequence sequence
                ? sequence.elements[Positions.existing(position + 1, sequence.size)]
                : vm.callMethodNow(listLike, indexOperator(vm), Value.ofInt(position + 1));
    }

    private static int indexOperator(Vm vm) {
        return vm.program().exportedProperty("operator []");
    }

    private static int lengthProperty(Vm vm) {
        return vm.program().exportedProperty("length");
    }
}
