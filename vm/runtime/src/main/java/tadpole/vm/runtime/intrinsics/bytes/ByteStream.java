package tadpole.vm.runtime.intrinsics.bytes;

/** Bytes with a current position: a file, a ByteArray or a string. */
public interface ByteStream {
    long position();

    void seek(long position);

    boolean isAtEnd();

    /** Returns fewer than {@code count} bytes only at the end. */
    byte[] read(int count);

    void write(byte[] bytes);
}
