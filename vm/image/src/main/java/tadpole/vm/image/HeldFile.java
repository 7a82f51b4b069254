package tadpole.vm.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A file that stays open, so that its contents outlast its being replaced or deleted. A channel is used because a
 * mapping or a RandomAccessFile would stop Windows from doing either. Java closes it once nothing refers to it.
 */
final class HeldFile implements Extent.Source {
    /** Enough for the header of an image, which has the time of its build. */
    private static final int HEAD_SIZE = 128;

    /** Java reads through a native buffer as large as the request, and keeps that buffer. */
    private static final int LARGEST_REQUEST = 1 << 20;

    private final Path file;
    private final long size;
    private final byte[] head;
    private FileChannel channel;

    HeldFile(Path file) throws IOException {
        this.file = file;
        channel = FileChannel.open(file);
        size = channel.size();
        head = readHead();
    }

    long size() {
        return size;
    }

    @Override
    public synchronized void read(long position, byte[] target, int count) throws IOException {
        // Interrupting one reader closes the channel for all, so that is put off, and made good if it does happen.
        boolean interrupted = Thread.interrupted();
        try {
            if (!channel.isOpen()) {
                channel = FileChannel.open(file);
            }
            fill(position, target, count);
            if (channel.size() != size || !Arrays.equals(readHead(), head)) {
                throw overwritten();
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private byte[] readHead() throws IOException {
        byte[] bytes = new byte[(int) Math.min(size, HEAD_SIZE)];
        fill(0, bytes, bytes.length);
        return bytes;
    }

    private void fill(long position, byte[] target, int count) throws IOException {
        for (int done = 0; done < count; ) {
            int read = channel.read(
                    ByteBuffer.wrap(target, done, Math.min(count - done, LARGEST_REQUEST)), position + done);
            if (read < 0) {
                throw overwritten();
            }
            done += read;
        }
    }

    private IOException overwritten() {
        return new FileSystemException(file.toString(), null, "another program has written over it");
    }
}
