package tadpole.vm.runtime.core;

import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** An intrinsic's arguments, numbered from 0: a view of the stack, good until the intrinsic or its task returns. */
public final class Args {
    private final Vm vm;
    private final long[] stack;
    private int first;
    private int count;

    public Args(Vm vm, long[] stack) {
        this.vm = vm;
        this.stack = stack;
    }

    /** For the interpreter. The arguments lie below {@code top}, first argument uppermost. */
    public void aimAt(int top, int newCount) {
        first = top - 1;
        count = newCount;
    }

    public int count() {
        return count;
    }

    /** Nil if the argument was left out. */
    public long get(int index) {
        return index < count ? stack[first - index] : Value.NIL;
    }

    /** Whether the argument is there and is not nil. */
    public boolean has(int index) {
        return get(index) != Value.NIL;
    }

    /** The arguments from {@code start} on. */
    public long[] from(int start) {
        long[] rest = new long[Math.max(0, count - start)];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = get(start + i);
        }
        return rest;
    }

    public int integer(int index) {
        long value = get(index);
        if (!Value.isInt(value)) {
            throw new Fault(ErrorCode.NOT_AN_INTEGER);
        }
        return Value.payload(value);
    }

    /** Gives {@code fallback} if the argument is left out or nil. */
    public int integer(int index, int fallback) {
        return has(index) ? integer(index) : fallback;
    }

    public String string(int index) {
        return vm.string(get(index));
    }

    public int property(int index) {
        long value = get(index);
        if (Value.tag(value) != Value.PROPERTY) {
            throw new Fault(ErrorCode.NOT_A_PROPERTY);
        }
        return Value.payload(value);
    }

    public <T extends HeapObject> T object(int index, Class<T> type) {
        T object = vm.objectAs(get(index), type);
        if (object == null) {
            throw new Fault(Value.isReference(get(index)) ? ErrorCode.OBJECT_OF_WRONG_CLASS : ErrorCode.NOT_AN_OBJECT);
        }
        return object;
    }

    /** The elements of a list, vector or list-like object. The array must not be changed. */
    public long[] elements(int index) {
        long[] elements = vm.elements(get(index));
        if (elements == null) {
            throw new Fault(ErrorCode.NOT_A_LIST);
        }
        return elements;
    }
}
