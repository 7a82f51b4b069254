package tadpole.vm.make.resource;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Tells a failure to read a resource from a failure to write the image that it is being copied into. */
public final class UnreadableResource extends FileSystemException {
    private static final long serialVersionUID = 1;

    UnreadableResource(Path file, String reason) {
        super(file.toString(), null, reason);
    }
}
