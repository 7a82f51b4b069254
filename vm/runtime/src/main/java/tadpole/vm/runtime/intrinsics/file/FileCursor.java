package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.util.Arrays;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.intrinsics.bytes.ByteStream;

/** Reads and writes an {@link OpenFile}. A failure raises the program's FileIOException. */
final class FileCursor implements ByteStream {
    static final int END = -1;

    private static final int WINDOW_SIZE = 4096;

    private final Vm vm;

    private final OpenFile file;

    FileCursor(Vm vm, OpenFile file) {
        this.vm = vm;
        this.file = file;
    }

    @Override
    public long position() {
        return file.position;
    }

    /** A negative position is ignored. */
    @Override
    public void seek(long target) {
        if (target >= 0) {
            file.position = target;
        }
    }

    long size() {
        try {
            return file.resource != null
                    ? file.resource.size()
                    : vm.host().files().size(file.handle);
        } catch (IOException e) {
            throw FileError.IO.fault();
        }
    }

    /** Brings the next bytes into the window, and returns how many of {@code count} the file has. */
    private int load(int count) {
        if (file.position < file.windowStart || file.position + count > file.windowStart + file.window.length) {
            try {
                int wanted = Math.max(count, WINDOW_SIZE);
                file.window = file.resource != null
                        ? file.resource.read(file.position, wanted)
                        : vm.host().files().readAt(file.handle, file.position, wanted);
                file.windowStart = file.position;
            } catch (IOException e) {
                throw FileError.IO.fault();
            }
        }
        return (int) Math.max(0, Math.min(count, file.windowStart + file.window.length - file.position));
    }

    @Override
    public boolean isAtEnd() {
        return load(1) == 0;
    }

    /** From 0 to 255, or {@link #END}. */
    int readByte() {
        return isAtEnd() ? END : file.window[(int) (file.position++ - file.windowStart)] & 0xFF;
    }

    @Override
    public byte[] read(int count) {
        int available = load(count);
        int offset = (int) Math.min(file.position - file.windowStart, file.window.length);
        file.position += available;
        return Arrays.copyOfRange(file.window, offset, offset + available);
    }

    @Override
    public void write(byte[] bytes) {
        file.window = OpenFile.NOTHING;
        try {
            vm.host().files().writeAt(file.handle, file.position, bytes);
        } catch (IOException e) {
            throw FileError.IO.fault();
        }
        file.position += bytes.length;
    }
}
