package tadpole.ui.playthroughs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.SafeFiles;

/** What blessing does to one file, which can be taken back. A text is null where there is no file. */
record FileChange(
        Path file, @Nullable ByteBuffer before, @Nullable ByteBuffer after) {
    /** If one cannot be written, those before it are put back. */
    static List<FileChange> write(Map<Path, String> files) throws IOException {
        List<FileChange> made = new ArrayList<>();
        for (Map.Entry<Path, String> entry : files.entrySet()) {
            try {
                var change = new FileChange(
                        entry.getKey(),
                        contentsOf(entry.getKey()),
                        ByteBuffer.wrap(entry.getValue().getBytes(StandardCharsets.UTF_8)));
                put(change.file, change.after);
                made.add(change);
            } catch (IOException e) {
                undo(made);
                throw new IOException(FileErrors.cannotWrite(entry.getKey(), e), e);
            }
        }
        return made;
    }

    /** Does nothing unless all the files are as the changes left them. */
    static void undo(List<FileChange> changes) throws IOException {
        for (FileChange change : changes) {
            if (!Objects.equals(contentsOf(change.file), change.after)) {
                throw new IOException(change.file + " has changed since");
            }
        }
        for (FileChange change : changes) {
            put(change.file, change.before);
        }
    }

    private static @Nullable ByteBuffer contentsOf(Path file) throws IOException {
        return Files.exists(file) ? ByteBuffer.wrap(Files.readAllBytes(file)) : null;
    }

    @SuppressWarnings("ByteBufferBackingArray") // Each wraps a whole array.
    private static void put(Path file, @Nullable ByteBuffer contents) throws IOException {
        if (contents == null) {
            Files.deleteIfExists(file);
        } else {
            SafeFiles.replaceWithoutFollowing(file, contents.array());
        }
    }
}
