package tadpole.vm.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A run of bytes that need not be in memory. Immutable, and any number of threads may read it at once. */
public final class Extent {
    private static final int CHUNK_SIZE = 1 << 16;

    private final Source source;
    private final long start;
    private final long size;

    /** Where bytes come from. */
    @FunctionalInterface
    public interface Source {
        /** Fills the first {@code count} bytes of the target, or fails. */
        void read(long position, byte[] target, int count) throws IOException;
    }

    private static final class InMemory implements Source {
        private final byte[] bytes;

        InMemory(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public void read(long position, byte[] target, int count) {
            System.arraycopy(bytes, (int) position, target, 0, count);
        }
    }

    private Extent(Source source, long start, long size) {
        this.source = source;
        this.start = start;
        this.size = size;
    }

    /** The array must not change afterwards. */
    public static Extent of(byte[] bytes) {
        return of(new InMemory(bytes), bytes.length);
    }

    public static Extent of(Source source, long size) {
        return new Extent(source, 0, size);
    }

    /**
     * A file as it is now, even if it is later replaced or deleted. One of more than {@code mostInMemory} bytes is kept
     * open instead of being read, and reading fails once another program has written over it.
     */
    public static Extent ofFile(Path file, int mostInMemory) throws IOException {
        if (Files.size(file) <= mostInMemory) {
            return of(Files.readAllBytes(file));
        }
        var held = new HeldFile(file);
        return of(held, held.size());
    }

    public long size() {
        return size;
    }

    public long bytesInMemory() {
        return source instanceof InMemory ? size : 0;
    }

    /** Returns fewer than {@code count} bytes only at the end. */
    public byte[] read(long position, int count) throws IOException {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(count, size - position))];
        if (bytes.length > 0) {
            source.read(start + position, bytes, bytes.length);
        }
        return bytes;
    }

    void writeTo(OutputStream out) throws IOException {
        byte[] chunk = new byte[(int) Math.min(size, CHUNK_SIZE)];
        for (long done = 0; done < size; done += chunk.length) {
            int count = (int) Math.min(size - done, chunk.length);
            source.read(start + done, chunk, count);
            out.write(chunk, 0, count);
        }
    }

    Extent part(long position, long count) {
        if (position < 0 || count < 0 || position + count > size) {
            throw new FormatException("an offset points outside its record");
        }
        return new Extent(source, start + position, count);
    }

    /** Brings all of the bytes into memory. */
    ByteReader load() throws IOException {
        if (source instanceof InMemory memory) {
            return new ByteReader(memory.bytes, (int) start, (int) (start + size));
        } else if (size > Integer.MAX_VALUE) {
            throw new FormatException("it is larger than 2 GB");
        }
        return new ByteReader(read(0, (int) size));
    }
}
