package tadpole.vm.runtime.host;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/** An open file that gathers adjoining writes, since games write a few bytes at a time. */
final class BufferedChannel implements Closeable {
    private final SeekableByteChannel channel;
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 14);
    private long pendingStart;

    BufferedChannel(SeekableByteChannel channel) {
        this.channel = channel;
    }

    byte[] read(long position, int count) throws IOException {
        flush();
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(count, channel.size() - position)));
        channel.position(position);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                return Arrays.copyOf(bytes.array(), bytes.position());
            }
        }
        return bytes.array();
    }

    void write(long position, byte[] bytes) throws IOException {
        if (position != pendingStart + pending.position() || bytes.length > pending.remaining()) {
            flush();
            pendingStart = position;
        }
        if (bytes.length > pending.remaining()) {
            writeThrough(position, ByteBuffer.wrap(bytes));
        } else {
            pending.put(bytes);
        }
    }

    long size() throws IOException {
        return Math.max(channel.size(), pending.position() == 0 ? 0 : pendingStart + pending.position());
    }

    void flush() throws IOException {
        try {
            writeThrough(pendingStart, pending.flip());
        } finally {
            pending.clear();
        }
    }

    private void writeThrough(long position, ByteBuffer bytes) throws IOException {
        for (long at = position; bytes.hasRemaining(); ) {
            at += channel.position(at).write(bytes);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            flush();
        }
    }
}
