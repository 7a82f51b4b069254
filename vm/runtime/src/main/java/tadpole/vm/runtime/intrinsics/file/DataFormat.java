package tadpole.vm.runtime.intrinsics.file;

import java.nio.charset.StandardCharsets;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.Conversions;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.intrinsics.bytes.ByteArray;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSets;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Data files: values, each after a byte that gives its type. Every TADS interpreter uses this layout. */
final class DataFormat {
    private static final int INTEGER = 0x01;
    private static final int STRING = 0x03;
    private static final int TRUE = 0x08;
    private static final int ENUM = 0x20;
    private static final int BIG_NUMBER = 0x21;
    private static final int BYTE_ARRAY = 0x22;

    /** A string's 16-bit length counts itself. */
    private static final int LENGTH_SIZE = 2;

    /** The precision, exponent and flags that come before a BigNumber's digits. */
    private static final int NUMBER_HEADER_SIZE = 5;

    private DataFormat() {}

    static void write(Vm vm, FileCursor file, long value) {
        ObjectWriter out = new ObjectWriter(reference -> {
            throw FileError.IO.fault();
        });
        switch (Value.tag(value)) {
            case Value.TRUE_TAG -> out.int8(TRUE);
            case Value.INTEGER, Value.ENUM -> {
                out.int8(Value.isInt(value) ? INTEGER : ENUM);
                out.int32(Value.payload(value));
            }
            case Value.STRING -> writeString(out, vm.string(value));
            case Value.OBJECT -> writeObject(vm, out, value);
            default ->
                throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                        .explained("a data file cannot hold this type of value");
        }
        file.write(out.toByteArray());
    }

    private static void writeString(ObjectWriter out, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length + LENGTH_SIZE > 0xFFFF) {
            throw new Fault(ErrorCode.OVERSIZED_STRING).explained("a string in a data file has at most 65,533 bytes");
        }
        out.int8(STRING);
        out.int16(bytes.length + LENGTH_SIZE);
        out.bytes(bytes);
    }

    private static void writeObject(Vm vm, ObjectWriter out, long value) {
        if (vm.heap().get(value) instanceof BigNumber number) {
            out.int8(BIG_NUMBER);
            out.int16(number.precision());
            number.writeImage(vm, out);
        } else if (vm.heap().get(value) instanceof ByteArray array) {
            out.int8(BYTE_ARRAY);
            array.writeImage(vm, out);
        } else {
            // The manual allows no other object, but the reference stores its text.
            writeString(out, Conversions.toExplicitText(vm, value));
        }
    }

    /** Nil at the end of the file. */
    static long read(Vm vm, FileCursor file) {
        return switch (file.readByte()) {
            case FileCursor.END -> Value.NIL;
            case TRUE -> Value.TRUE;
            case INTEGER -> Value.ofInt(int32(file));
            case ENUM -> Value.of(Value.ENUM, int32(file));
            case STRING ->
                vm.newString(CharacterSets.decode(bytes(file, uint16(file) - LENGTH_SIZE), StandardCharsets.UTF_8));
            case BIG_NUMBER -> readNumber(vm, file);
            case BYTE_ARRAY -> ByteArray.create(vm, bytes(file, int32(file)));
            default -> throw FileError.IO.fault();
        };
    }

    private static long readNumber(Vm vm, FileCursor file) {
        ByteReader stored = new ByteReader(bytes(file, NUMBER_HEADER_SIZE + (uint16(file) + 1) / 2));
        BigNumber number = BigNumber.parse("0");
        try {
            number.readImage(vm, new ObjectReader(stored, Value::ofObject));
        } catch (FormatException e) {
            throw FileError.IO.fault();
        }
        return vm.heap().add(number);
    }

    private static int uint16(FileCursor file) {
        return new ByteReader(bytes(file, Short.BYTES)).uint16();
    }

    private static int int32(FileCursor file) {
        return new ByteReader(bytes(file, Integer.BYTES)).int32();
    }

    private static byte[] bytes(FileCursor file, int count) {
        byte[] bytes = file.read(Math.max(0, count));
        if (bytes.length != count) {
            throw FileError.IO.fault();
        }
        return bytes;
    }
}
