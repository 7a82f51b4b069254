package tadpole.vm.image;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes the portable little-endian encoding into memory. A number too large for its field is a FormatException. */
public class ByteWriter {
    private byte[] bytes = new byte[64];
    private int size;

    public final int size() {
        return size;
    }

    /** Takes signed and unsigned numbers alike. */
    public final void int8(int value) {
        checkFits(value, 8);
        int at = reserve(1);
        bytes[at] = (byte) value;
    }

    /** Takes signed and unsigned numbers alike. */
    public final void int16(int value) {
        patch16(reserve(2), value);
    }

    public final void int32(int value) {
        patch32(reserve(4), value);
    }

    public final void patch16(int position, int value) {
        checkFits(value, 16);
        bytes[position] = (byte) value;
        bytes[position + 1] = (byte) (value >> 8);
    }

    public final void patch32(int position, int value) {
        for (int i = 0; i < 4; i++) {
            bytes[position + i] = (byte) (value >> (8 * i));
        }
    }

    public final void bytes(byte[] more) {
        int at = reserve(more.length);
        System.arraycopy(more, 0, bytes, at, more.length);
    }

    /** A string with a 16-bit byte count before it. */
    public final void text(String text) {
        byte[] encoded = Utf8.encode(text);
        if (encoded.length > 0xFFFF) {
            throw new FormatException("a string of " + encoded.length + " bytes is too long to store");
        }
        int16(encoded.length);
        bytes(encoded);
    }

    public final void dataHolder(DataHolder holder) {
        int8(holder.type());
        int32(holder.payload());
    }

    public final byte[] toByteArray() {
        return Arrays.copyOf(bytes, size);
    }

    /** Passes on what has been written, and starts again. */
    final void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    private int reserve(int count) {
        if (size + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + count, bytes.length * 2));
        }
        size += count;
        return size - count;
    }

    private static void checkFits(int value, int bits) {
        if (value >= 1 << bits || value < -(1 << (bits - 1))) {
            throw new FormatException(value + " is too large for a " + bits + "-bit field of the T3 format");
        }
    }
}
