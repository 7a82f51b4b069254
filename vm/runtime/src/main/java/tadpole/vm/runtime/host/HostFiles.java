package tadpole.vm.runtime.host;

import java.io.IOException;
import java.nio.file.Path;

/** The file system. File safety is the VM's business, and is checked before a call gets here. */
public interface HostFiles {
    byte[] read(Path file) throws IOException;

    /** Replaces the whole file, so that a failure leaves the old contents. */
    void writeAtomically(Path file, byte[] contents) throws IOException;
}
