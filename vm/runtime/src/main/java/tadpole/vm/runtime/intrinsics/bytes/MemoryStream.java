package tadpole.vm.runtime.intrinsics.bytes;

import java.util.Arrays;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** A stream over an array. Its position never leaves the contents. */
class MemoryStream implements ByteStream {
    private final boolean grows;
    private byte[] contents;
    private int size;
    private int position;

    /** Starts empty, and grows as it is written. */
    MemoryStream() {
        grows = true;
        contents = new byte[32];
    }

    /** Works on the array itself. */
    MemoryStream(byte[] contents, long start) {
        grows = false;
        this.contents = contents;
        size = contents.length;
        position = clamp(start);
    }

    private int clamp(long offset) {
        return (int) Math.max(0, Math.min(offset, size));
    }

    byte[] toByteArray() {
        return Arrays.copyOf(contents, size);
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public void seek(long target) {
        position = clamp(target);
    }

    @Override
    public boolean isAtEnd() {
        return position == size;
    }

    @Override
    public byte[] read(int count) {
        int start = position;
        position = clamp((long) start + count);
        return Arrays.copyOfRange(contents, start, position);
    }

    @Override
    public void write(byte[] bytes) {
        long end = (long) position + bytes.length;
        if (end > contents.length) {
            if (!grows) {
                throw new Fault(ErrorCode.FILE_UNWRITABLE)
                        .explained("the values need " + end + " bytes, and the ByteArray has " + size);
            }
            contents = Bytes.resized(contents, Math.max(end, 2L * contents.length));
        }
        System.arraycopy(bytes, 0, contents, position, bytes.length);
        position = (int) end;
        size = Math.max(size, position);
    }
}
