package tadpole.vm.runtime.intrinsics.bytes;

import java.util.Arrays;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.value.Value;

/** The methods of ByteArray. */
final class ByteArrayMethods {
    private static final int SIZE_MASK = 0xF;
    private static final int BIG_ENDIAN = 0x10;
    private static final int UNSIGNED = 0x100;

    static final MethodTable TABLE = MethodTable.builder(ByteArray.class)
            .add(0, "length", Arity.NONE, (vm, self, args) -> Value.ofInt(self.bytes().length))
            .add(1, "subarray", Arity.between(1, 2), (vm, self, args) -> ByteArray.create(vm, self.slice(args, 0)))
            .add(2, "copyFrom", Arity.exactly(4), ByteArrayMethods::copyFrom)
            .add(3, "fillValue", Arity.between(1, 3), ByteArrayMethods::fillValue)
            .add(4, "mapToString", Arity.between(0, 3), ByteArrayMethods::mapToString)
            .add(5, "readInt", Arity.exactly(2), ByteArrayMethods::readInt)
            .add(6, "writeInt", Arity.exactly(3), ByteArrayMethods::writeInt)
            .addForClassOrInstance(7, "packBytes", Arity.atLeast(1), ByteArrayMethods::packBytes)
            .add(8, "unpackBytes", Arity.exactly(2), ByteArrayMethods::unpackBytes)
            .add(9, "sha256", Arity.between(0, 2), (vm, self, args) -> digest(vm, self.slice(args, 0), "SHA-256"))
            .add(10, "digestMD5", Arity.between(0, 2), (vm, self, args) -> digest(vm, self.slice(args, 0), "MD5"))
            .build();

    private ByteArrayMethods() {}

    /** What the source lacks is copied as zeros. */
    private static long copyFrom(Vm vm, ByteArray self, Args args) {
        ByteArray source = args.object(0, ByteArray.class);
        int from = source.offsetOf(args.integer(1));
        int to = self.offsetOf(args.integer(2));
        int count = self.available(to, args.integer(3));
        int copied = source.available(from, count);
        byte[] target = self.bytesToChange(vm);
        System.arraycopy(source.bytes(), from, target, to, copied);
        Arrays.fill(target, to + copied, to + count, (byte) 0);
        return self.value();
    }

    private static long fillValue(Vm vm, ByteArray self, Args args) {
        byte filler = ByteArray.checkedByte(args.integer(0));
        int offset = self.offsetOf(args.integer(1, 1));
        Arrays.fill(self.bytesToChange(vm), offset, offset + self.available(offset, args.integer(2, -1)), filler);
        return self.value();
    }

    private static long mapToString(Vm vm, ByteArray self, Args args) {
        byte[] bytes = self.slice(args, 1);
        return vm.newString(
                args.has(0)
                        ? CharacterSets.decode(
                                bytes, CharacterSet.from(vm, args.get(0)).charset())
                        : Bytes.asCharacterCodes(bytes));
    }

    private static int sizeOf(int format) {
        return switch (format & SIZE_MASK) {
            case 1 -> 2;
            case 2 -> 4;
            default -> 1;
        };
    }

    private static long readInt(Vm vm, ByteArray self, Args args) {
        int format = args.integer(1);
        int size = sizeOf(format);
        int offset = self.checkedOffset(args.integer(0), size);
        long number = Bytes.integerAt(self.bytes(), offset, size, (format & BIG_ENDIAN) != 0);
        return Value.ofInt((int) ((format & UNSIGNED) != 0 ? number : Bytes.signExtended(number, size)));
    }

    private static long writeInt(Vm vm, ByteArray self, Args args) {
        int format = args.integer(1);
        byte[] bytes = Bytes.ofInteger(args.integer(2), sizeOf(format), (format & BIG_ENDIAN) != 0);
        int offset = self.checkedOffset(args.integer(0), bytes.length);
        System.arraycopy(bytes, 0, self.bytesToChange(vm), offset, bytes.length);
        return Value.NIL;
    }

    private static long packBytes(Vm vm, HeapObject self, Args args) {
        if (!(self instanceof ByteArray array)) {
            return ByteArray.create(vm, Packer.toBytes(vm, args.string(0), args.from(1)));
        }
        Arity.atLeast(2).check("packBytes", args.count());
        ByteStream target = new MemoryStream(array.bytesToChange(vm), args.integer(0) - 1L);
        return Value.ofInt(Packer.pack(vm, target, args.string(1), args.from(2)));
    }

    private static long unpackBytes(Vm vm, ByteArray self, Args args) {
        return Unpacker.unpack(vm, new MemoryStream(self.bytes(), args.integer(0) - 1L), args.string(1));
    }

    private static long digest(Vm vm, byte[] bytes, String algorithm) {
        return vm.newString(Bytes.digestText(algorithm, bytes));
    }
}
