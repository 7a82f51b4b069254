package tadpole.vm.image;

import java.util.Arrays;

/** Reads the portable little-endian encoding from part of an array. Reading past the end is a FormatException. */
public class ByteReader {
    private final byte[] bytes;
    private final int start;
    private final int end;
    private int position;

    public ByteReader(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public ByteReader(byte[] bytes, int start, int end) {
        if (start < 0 || end < start || end > bytes.length) {
            throw new FormatException("an address points outside the data");
        }
        this.bytes = bytes;
        this.start = start;
        this.end = end;
        this.position = start;
    }

    /** Reads what {@code source} has left, without moving it. */
    protected ByteReader(ByteReader source) {
        this(source.bytes, source.position, source.end);
    }

    /** The distance from the start of this reader's data. */
    public final int position() {
        return position - start;
    }

    public final void seek(int offset) {
        if (offset < 0 || offset > end - start) {
            throw new FormatException("an offset points outside its record");
        }
        position = start + offset;
    }

    public final int remaining() {
        return end - position;
    }

    public final void skip(int count) {
        advance(count);
    }

    public final int uint8() {
        return bytes[advance(1)] & 0xFF;
    }

    public final int int8() {
        return bytes[advance(1)];
    }

    public final int uint16() {
        return int16() & 0xFFFF;
    }

    public final int int16() {
        int at = advance(2);
        return (bytes[at] & 0xFF) | bytes[at + 1] << 8;
    }

    public final int int32() {
        int at = advance(4);
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF) << 16 | bytes[at + 3] << 24;
    }

    /** Returns {@code count} if that many entries can still follow, so that a damaged count allocates nothing. */
    public final int checkCount(int count, int leastEntrySize) {
        if (count < 0 || (long) count * leastEntrySize > remaining()) {
            throw new FormatException("a table claims more entries than it holds");
        }
        return count;
    }

    public final byte[] bytes(int count) {
        int at = advance(count);
        return Arrays.copyOfRange(bytes, at, at + count);
    }

    public final String text(int byteCount) {
        return Utf8.decode(bytes, advance(byteCount), byteCount);
    }

    /** A string with a 16-bit byte count before it. */
    public final String text() {
        return text(uint16());
    }

    public final DataHolder dataHolder() {
        return DataHolder.of(uint8(), int32());
    }

    /** Takes the next {@code count} bytes as a reader of their own. */
    public final ByteReader slice(int count) {
        int at = advance(count);
        return new ByteReader(bytes, at, at + count);
    }

    /** A second reader of what is left. */
    public final ByteReader fork() {
        return new ByteReader(this);
    }

    private int advance(int count) {
        if (count < 0 || count > end - position) {
            throw new FormatException("a record ends too soon");
        }
        position += count;
        return position - count;
    }
}
