package tadpole.vm.runtime.core.data;

import java.util.Arrays;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * A mutable sequence. Closures keep their shared variables in one. Copies for undo and for iterators share the array
 * until the vector changes an element that they can see, so appending after a copy still costs nothing.
 */
public class VectorObject extends Sequence {

    /** The program's estimate of the length is trusted only so far. */
    private static final int MOST_RESERVED = 256;

    private static final int ALL = Integer.MAX_VALUE;

    /** How much of the array's start another object may be reading. */
    private int shared;

    /** Takes over the array. */
    public VectorObject(long[] elements) {
        super(IntrinsicClass.VECTOR, elements);
    }

    VectorObject(IntrinsicClass type, long[] elements) {
        super(type, elements);
    }

    public static long construct(Vm vm, Args args) {
        if (args.count() > 2) {
            throw Arity.between(0, 2).mismatch("new Vector", args.count());
        }
        long[] contents = Elements.NONE;
        int reserved = 0;
        for (int i = 0; i < args.count(); i++) {
            long argument = args.get(i);
            if (!Value.isInt(argument)) {
                contents = ListLike.required(vm, argument, ErrorCode.ARGUMENT_OF_WRONG_TYPE);
            } else if (Value.payload(argument) < 0) {
                throw new Fault(ErrorCode.VALUE_BEYOND_LIMITS).explained("a vector's size cannot be negative");
            } else if (i == 0) {
                reserved = Math.min(Value.payload(argument), MOST_RESERVED);
            } else {
                contents = new long[checkedLength(Value.payload(argument))];
            }
        }
        boolean borrowed = Value.isList(args.get(0)) || Value.isList(args.get(1));
        boolean usable = !borrowed && reserved <= contents.length;
        VectorObject vector =
                new VectorObject(usable ? contents : Arrays.copyOf(contents, Math.max(reserved, contents.length)));
        vector.size = contents.length;
        return vm.heap().add(vector);
    }

    public static int checkedLength(int length) {
        if (length < 0 || length > Elements.MOST) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("a vector cannot have " + length + " elements");
        }
        return length;
    }

    @Override
    public final long newLike(Vm vm, long[] contents) {
        return vm.heap().add(new VectorObject(contents));
    }

    /** Readies the array for writes from {@code first} up to {@code end}. */
    private void prepare(Heap heap, int first, int end) {
        heap.willChange(this);
        if (end > elements.length) {
            elements = Arrays.copyOf(elements, Math.max(Elements.checkLength(end), size + size / 2 + 8));
            shared = 0;
        } else if (first < shared) {
            elements = Arrays.copyOf(elements, Math.min(elements.length, Math.max(size, end) + size / 2 + 8));
            shared = 0;
        }
    }

    /** Stores an element, filling any gap before it with nil. */
    public final void set(Heap heap, int index, long element) {
        if (index >= size) {
            setSize(heap, index + 1);
        }
        prepare(heap, index, size);
        elements[index] = element;
    }

    /** Like {@link #set}, if the element exists, is not shared, and no one needs to know. */
    public final boolean trySet(Heap heap, int index, long element) {
        boolean easy = index >= shared && index < size && heap.isReadyToChange(this);
        if (easy) {
            elements[index] = element;
        }
        return easy;
    }

    public final void append(Heap heap, long element) {
        prepare(heap, size, size + 1);
        elements[size] = element;
        resize(heap, size + 1);
    }

    public final void setSize(Heap heap, int newSize) {
        if (newSize > size) {
            prepare(heap, size, newSize);
            Arrays.fill(elements, size, newSize, Value.NIL);
        } else {
            heap.willChange(this);
        }
        resize(heap, newSize);
    }

    private void resize(Heap heap, int newSize) {
        int oldWeight = weight();
        size = newSize;
        heap.noteGrowth(this, oldWeight);
    }

    public final void fill(Heap heap, int start, int end, long element) {
        prepare(heap, start, end);
        Arrays.fill(elements, start, end, element);
    }

    public final void splice(Heap heap, int start, int removed, long[] inserted) {
        int newSize = size - removed + inserted.length;
        prepare(heap, start, newSize);
        System.arraycopy(elements, start + removed, elements, start + inserted.length, size - start - removed);
        System.arraycopy(inserted, 0, elements, start, inserted.length);
        resize(heap, newSize);
    }

    /** Takes over the array. */
    public final void replaceAll(Heap heap, long[] contents) {
        heap.willChange(this);
        resize(heap, contents.length);
        adopt(contents);
    }

    private void adopt(long[] contents) {
        elements = contents;
        size = contents.length;
        shared = 0;
    }

    @Override
    public final long assignIndex(Vm vm, long index, long element) {
        int number = BigNumber.rounded(vm, index);
        if (number < 1) {
            throw Fault.indexOutOfRange(number, size);
        }
        set(vm.heap(), number - 1, element);
        return value();
    }

    /** A new vector with the present elements. */
    public final VectorObject snapshot() {
        VectorObject snapshot = new VectorObject(elements);
        snapshot.size = size;
        shareWith(snapshot);
        return snapshot;
    }

    @Override
    public final VectorObject copy() {
        VectorObject copy = (VectorObject) super.copy();
        shareWith(copy);
        return copy;
    }

    private void shareWith(VectorObject other) {
        shared = Math.max(shared, size);
        other.shared = ALL;
    }

    @Override
    public final void revertTo(HeapObject saved) {
        VectorObject old = (VectorObject) saved;
        elements = old.elements;
        size = old.size;
        shared = ALL;
    }

    @Override
    public final void readImage(Vm vm, ObjectReader in) {
        in.skip(2); // The room reserved.
        int count = in.uint16();
        // An image may leave out trailing nils.
        adopt(Arrays.copyOf(in.values(Math.min(count, in.remaining() / 5)), count));
    }

    @Override
    public final void readSaved(Vm vm, ObjectReader in) {
        in.skip(2);
        adopt(in.values(in.uint16()));
    }

    @Override
    public final void writeImage(Vm vm, ObjectWriter out) {
        out.int16(Elements.checkStorable(size));
        out.int16(size);
        out.values(elements, size);
    }
}
