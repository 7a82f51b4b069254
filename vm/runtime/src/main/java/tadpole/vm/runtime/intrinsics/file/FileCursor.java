package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.Extent;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.bytes.ByteStream;

/** A position in an open file or a resource. A failure raises the program's FileIOException. */
final class FileCursor implements ByteStream {
    static final int END = -1;

    private static final int WINDOW_SIZE = 4096;
    private static final int NO_HANDLE = 0;
    private static final byte[] NOTHING = {};

    private final Vm vm;
    private final int handle;
    private final @Nullable Extent resource;
    private long position;

    /** The bytes last read. Never changed in place, so copies share it. */
    private byte[] window = NOTHING;

    private long windowStart;

    private FileCursor(Vm vm, int handle, @Nullable Extent resource) {
        this.vm = vm;
        this.handle = handle;
        this.resource = resource;
    }

    static FileCursor ofFile(Vm vm, Path file, int handle) {
        Leftovers.of(vm).opened(handle, file);
        return new FileCursor(vm, handle, null);
    }

    static FileCursor ofResource(Vm vm, Extent contents) {
        return new FileCursor(vm, NO_HANDLE, contents);
    }

    FileCursor copy() {
        FileCursor copy = new FileCursor(vm, handle, resource);
        copy.window = window;
        copy.position = position;
        copy.windowStart = windowStart;
        return copy;
    }

    @Override
    public long position() {
        return position;
    }

    /** A negative position is ignored. */
    @Override
    public void seek(long target) {
        if (target >= 0) {
            position = target;
        }
    }

    long size() {
        try {
            return resource != null ? resource.size() : vm.host().files().size(handle);
        } catch (IOException e) {
            throw FileError.IO.fault();
        }
    }

    /** Brings the next bytes into the window, and returns how many of {@code count} the file has. */
    private int load(int count) {
        if (position < windowStart || position + count > windowStart + window.length) {
            try {
                int wanted = Math.max(count, WINDOW_SIZE);
                window = resource != null
                        ? resource.read(position, wanted)
                        : vm.host().files().readAt(handle, position, wanted);
                windowStart = position;
            } catch (IOException e) {
                throw FileError.IO.fault();
            }
        }
        return (int) Math.max(0, Math.min(count, windowStart + window.length - position));
    }

    @Override
    public boolean isAtEnd() {
        return load(1) == 0;
    }

    /** From 0 to 255, or {@link #END}. */
    int readByte() {
        return isAtEnd() ? END : window[(int) (position++ - windowStart)] & 0xFF;
    }

    @Override
    public byte[] read(int count) {
        int available = load(count);
        int offset = (int) Math.min(position - windowStart, window.length);
        position += available;
        return Arrays.copyOfRange(window, offset, offset + available);
    }

    @Override
    public void write(byte[] bytes) {
        window = NOTHING;
        try {
            vm.host().files().writeAt(handle, position, bytes);
        } catch (IOException e) {
            throw FileError.IO.fault();
        }
        position += bytes.length;
    }

    void close() throws IOException {
        if (handle != NO_HANDLE) {
            Leftovers.of(vm).close(handle);
        }
    }

    void abandon() {
        if (handle != NO_HANDLE) {
            Leftovers.of(vm).abandon(handle);
        }
    }
}
