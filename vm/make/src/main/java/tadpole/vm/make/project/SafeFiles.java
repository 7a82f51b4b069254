package tadpole.vm.make.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a crash, or another build that runs at the same time, never sees a part of one. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Creates the file's folder too. */
    public static void replace(Path file, byte[] contents) throws IOException {
        Path folder = FileNames.folderOf(file);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // Such as /dev/null, which must not be replaced.
            Files.write(file, contents);
            return;
        }
        // Files.createTempFile would start a secure generator, which is slow, and make the file private.
        Path draft = folder.resolve(
                ".tadpole-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            Files.write(draft, contents, StandardOpenOption.CREATE_NEW);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Whether files can be made in a folder, which may itself have to be made first. */
    public static boolean canWriteIn(Path folder) {
        Path existing = folder;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = FileNames.folderOf(existing);
        }
        return Files.isDirectory(existing) && Files.isWritable(existing);
    }
}
