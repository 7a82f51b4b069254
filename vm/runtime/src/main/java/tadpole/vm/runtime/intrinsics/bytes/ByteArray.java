package tadpole.vm.runtime.intrinsics.bytes;

import java.util.Arrays;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** A fixed number of changeable bytes. */
public final class ByteArray extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new ByteArray(Bytes.NONE), ByteArray::construct, () -> ByteArrayMethods.TABLE);

    private byte[] bytes;

    /** Whether a copy has the same array. */
    private boolean isShared;

    private ByteArray(byte[] bytes) {
        super(IntrinsicClass.BYTE_ARRAY);
        this.bytes = bytes;
    }

    /** The new object takes over the array. */
    public static long create(Vm vm, byte[] bytes) {
        return vm.heap().add(new ByteArray(bytes));
    }

    /** With nil for the character set, each character's code is its byte. */
    static long ofText(Vm vm, String text, long characterSet) {
        return create(
                vm,
                characterSet == Value.NIL
                        ? Bytes.ofCharacterCodes(text)
                        : CharacterSets.encode(
                                text, CharacterSet.from(vm, characterSet).charset()));
    }

    private static long construct(Vm vm, Args args) {
        long first = args.get(0);
        Arity.between(1, Value.isInt(first) ? 1 : Value.isString(first) ? 2 : 3).check("new ByteArray", args.count());
        if (Value.isInt(first)) {
            return create(vm, withLength(Bytes.NONE, Value.payload(first)));
        } else if (Value.isString(first)) {
            return ofText(vm, vm.string(first), args.get(1));
        }
        ByteArray source = vm.objectAs(first, ByteArray.class);
        if (source == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                    .explained("a ByteArray is made from a size, a string or another");
        }
        byte[] copy = source.slice(args, 1);
        return create(vm, args.has(2) ? withLength(copy, args.integer(2)) : copy);
    }

    private static byte[] withLength(byte[] bytes, int length) {
        if (length < 0) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("a ByteArray cannot have " + length + " bytes");
        }
        return Bytes.resized(bytes, length);
    }

    /** Not a copy, and not to be changed. */
    public byte[] bytes() {
        return bytes;
    }

    public byte[] bytesToChange(Vm vm) {
        vm.heap().willChange(this);
        if (isShared) {
            bytes = bytes.clone();
            isShared = false;
        }
        return bytes;
    }

    /** The offset for a starting index. Index 0 is taken as 1, and a negative one is beyond the end. */
    int offsetOf(int index) {
        return index < 0 ? bytes.length : Math.min(Math.max(0, index - 1), bytes.length);
    }

    /** As much of a count as the array has from an offset. A negative count is all of it. */
    public int available(int offset, int count) {
        int rest = Math.max(0, bytes.length - offset);
        return count < 0 ? rest : Math.min(count, rest);
    }

    /** The bytes named by an optional starting index and count, which are the arguments from {@code first} on. */
    byte[] slice(Args args, int first) {
        int offset = offsetOf(args.integer(first, 1));
        return Arrays.copyOfRange(bytes, offset, offset + available(offset, args.integer(first + 1, -1)));
    }

    /** The offset of {@code size} bytes that have to lie within the array. */
    int checkedOffset(int index, int size) {
        if (index < 1 || index > bytes.length - size + 1) {
            throw Fault.indexOutOfRange(index, bytes.length);
        }
        return index - 1;
    }

    static byte checkedByte(int number) {
        if (number < 0 || number > 0xFF) {
            throw new Fault(ErrorCode.VALUE_BEYOND_LIMITS).explained("a byte is from 0 to 255, not " + number);
        }
        return (byte) number;
    }

    @Override
    public long index(Vm vm, long index) {
        return Value.ofInt(bytes[checkedOffset(BigNumber.rounded(vm, index), 1)] & 0xFF);
    }

    @Override
    public long assignIndex(Vm vm, long index, long element) {
        int offset = checkedOffset(BigNumber.rounded(vm, index), 1);
        bytesToChange(vm)[offset] = checkedByte(BigNumber.rounded(vm, element));
        return value();
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        ByteArray array = vm.objectAs(other, ByteArray.class);
        return array != null && Arrays.equals(bytes, array.bytes);
    }

    @Override
    public int hash(Vm vm, int depth) {
        int sum = 0;
        for (byte each : bytes) {
            sum += each & 0xFF;
        }
        return sum;
    }

    @Override
    public String toText(Vm vm) {
        return Bytes.asCharacterCodes(bytes);
    }

    @Override
    public int weight() {
        return 1 + bytes.length / 64;
    }

    @Override
    public HeapObject copy() {
        isShared = true;
        return super.copy();
    }

    @Override
    public void revertTo(HeapObject saved) {
        bytes = ((ByteArray) saved).bytes;
        isShared = true;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        bytes = in.bytes(in.checkCount(in.int32(), 1));
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.int32(bytes.length);
        out.bytes(bytes);
    }
}
