package tadpole.vm.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** What {@link Files} lacks for whole folders. */
public final class Folders {
    private Folders() {}

    /** Deletes a link, not what it leads to. Does nothing if there is no such file. */
    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            } catch (UncheckedIOException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }

    /** Whether files can be made in a folder, which may itself have to be made first. */
    public static boolean canWriteIn(Path folder) {
        Path existing = folder;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.resolveSibling("");
        }
        return Files.isDirectory(existing) && Files.isWritable(existing);
    }
}
