package tadpole.vm.runtime.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.Extent;

/**
 * The file system. File safety is the VM's business, and is checked before a call gets here. An open file is an integer
 * handle with no position of its own, so a recording can answer any call without touching the disk.
 */
public interface HostFiles {
    /** What an open file is for. Both kinds of writing create a missing file. */
    enum Opening {
        READ,
        /** Read and write, starting with an empty file. */
        REPLACE,
        /** Read and write, keeping the contents. */
        UPDATE
    }

    // Whole files

    byte[] read(Path file) throws IOException;

    /** A resource or a bundle of them, as it is now. A recording keeps this, and not all that is read from it. */
    Extent snapshot(Path file) throws IOException;

    /** Replaces the whole file, so that a failure leaves the old contents. */
    void writeAtomically(Path file, byte[] contents) throws IOException;

    // Open files

    /** Returns a positive handle that is never used again. */
    int open(Path file, Opening opening) throws IOException;

    /** Returns fewer than {@code count} bytes only at the end of the file. */
    byte[] readAt(int handle, long position, int count) throws IOException;

    /** Other programs may not see the bytes before {@link #flush} or {@link #close}. */
    void writeAt(int handle, long position, byte[] bytes) throws IOException;

    default void append(int handle, byte[] bytes) throws IOException {
        writeAt(handle, size(handle), bytes);
    }

    long size(int handle) throws IOException;

    void flush(int handle) throws IOException;

    /** Does nothing if the file is closed already. */
    void close(int handle) throws IOException;

    // Folders

    /** Null if there is no such file, or it cannot be examined. */
    @Nullable
    FileStatus status(Path file, boolean followLinks);

    /** The names in a folder, sorted, without {@code .} and {@code ..}. */
    List<String> list(Path folder) throws IOException;

    /** Deletes a file, an empty folder, or a link rather than its target. */
    void delete(Path file) throws IOException;

    /** Fails if the target exists. */
    void rename(Path file, Path target) throws IOException;

    void createFolder(Path folder, boolean withParents) throws IOException;

    /** The absolute path with no links, {@code .} or {@code ..} in it. The file need not exist. */
    Path realPath(Path file) throws IOException;

    List<Path> roots();

    /** A name that no file has, in a folder that does not outlast the process. */
    Path temporaryName();

    /** Where the settings that all games share are kept. The folder need not exist. */
    Path settingsFolder();
}
