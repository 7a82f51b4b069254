package tadpole.vm.runtime.host;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the file system knows about a file.
 *
 * @param linkTarget what a symbolic link that was not followed points to
 */
public record FileStatus(
        Kind kind,
        long size,
        Instant created,
        Instant modified,
        Instant accessed,
        @Nullable String linkTarget,
        boolean hidden,
        boolean readable,
        boolean writable) {

    /** What sort of thing has the name. */
    public enum Kind {
        FILE,
        FOLDER,
        CHARACTER_DEVICE,
        BLOCK_DEVICE,
        PIPE,
        SOCKET,
        LINK,
        OTHER
    }
}
