package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.Extent;
import tadpole.vm.runtime.core.Vm;

/** A position in an open file or a resource, as a File object holds it. {@link FileCursor} moves it. */
final class OpenFile {
    static final byte[] NOTHING = {};

    private static final int NO_HANDLE = 0;

    final int handle;
    final @Nullable Extent resource;
    long position;

    /** The bytes last read. Never changed in place, so copies share it. */
    byte[] window = NOTHING;

    long windowStart;

    private OpenFile(int handle, @Nullable Extent resource) {
        this.handle = handle;
        this.resource = resource;
    }

    static OpenFile ofFile(Vm vm, Path file, int handle) {
        Leftovers.of(vm).opened(handle, file);
        return new OpenFile(handle, null);
    }

    static OpenFile ofResource(Extent contents) {
        return new OpenFile(NO_HANDLE, contents);
    }

    OpenFile copy() {
        OpenFile copy = new OpenFile(handle, resource);
        copy.window = window;
        copy.position = position;
        copy.windowStart = windowStart;
        return copy;
    }

    void close(Vm vm) throws IOException {
        if (handle != NO_HANDLE) {
            Leftovers.of(vm).close(vm.host(), handle);
        }
    }

    void abandon(Vm vm) {
        if (handle != NO_HANDLE) {
            Leftovers.of(vm).abandon(vm.host(), handle);
        }
    }
}
