package tadpole.ui.document;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import tadpole.vm.make.project.FileNames;

/** Replaces a file so that a crash or a full disk leaves the old contents or the new, never a part. */
final class DurableFiles {
    private static final int MOST_LINKS = 40;

    private DurableFiles() {}

    /** Writes through symbolic links, and keeps the file's permissions. */
    static void replace(Path file, byte[] contents) throws IOException {
        Path target = behindLinks(file);
        Path draft = Files.createDirectories(FileNames.folderOf(target)).resolve(".tadpole-" + UUID.randomUUID());
        try {
            if (Files.exists(target)) {
                if (!Files.isWritable(target)) {
                    throw new AccessDeniedException(target.toString());
                }
                // A copy has the permissions and other attributes, in whatever form this system keeps them.
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
            }
            try (FileChannel channel = FileChannel.open(
                    draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
                ByteBuffer remaining = ByteBuffer.wrap(contents);
                while (remaining.hasRemaining()) {
                    channel.write(remaining);
                }
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link whose file has been deleted. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
