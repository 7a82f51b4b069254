package tadpole.ui.document;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import tadpole.vm.compiler.source.SourceDecoder;
import tadpole.vm.disk.SafeFiles;
import tadpole.vm.make.project.BundledLibrary;

/** A file that is open for editing, and that other programs may change meanwhile. For one background thread. */
public final class DiskFile {
    private final Path path;
    private final Charset defaultCharset;
    private TextFile contents;
    private List<?> stamp = List.of();
    private Instant modified = Instant.EPOCH;
    private int outsideChanges;

    /** Whether a file can be saved, or else why not. */
    public enum Access {
        WRITABLE,
        DELETED,
        READ_ONLY,
        BUNDLED
    }

    /**
     * The file at one moment.
     *
     * @param text what a deleted file last held
     * @param outsideChanges how often another program has changed the text
     */
    public record Snapshot(String text, int outsideChanges, Access access, Instant modified, String format) {
        public boolean editable() {
            return access == Access.WRITABLE || access == Access.DELETED;
        }
    }

    public DiskFile(Path path, Charset defaultCharset) {
        this.path = path;
        this.defaultCharset = defaultCharset;
        contents = new TextFile(new byte[0], defaultCharset);
    }

    /** Any thread may ask. */
    public Path path() {
        return path;
    }

    /** Reads the file only if its size, time or identity has changed. */
    public Snapshot look() throws IOException {
        return look(false);
    }

    /**
     * Writes a text, unless another program has changed the file more often than the author knows of.
     *
     * @return the file afterwards, whose count of outside changes shows whether it was written
     */
    public Snapshot save(String text, int knownOutsideChanges) throws IOException {
        Snapshot before = look(true);
        if (before.outsideChanges() != knownOutsideChanges) {
            return before;
        }
        if (!before.editable()) {
            throw new IOException("the file is read-only");
        }
        byte[] bytes = contents.encode(text);
        SafeFiles.replace(path, bytes);
        contents = new TextFile(bytes, defaultCharset);
        return look(true);
    }

    private Snapshot look(boolean thoroughly) throws IOException {
        Access access;
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            List<?> now = Arrays.asList(file.size(), file.lastModifiedTime(), file.fileKey());
            if (thoroughly || !now.equals(stamp)) {
                read(file);
                stamp = now;
                modified = file.lastModifiedTime().toInstant();
            }
            access = BundledLibrary.holds(path)
                    ? Access.BUNDLED
                    : Files.isWritable(path) ? Access.WRITABLE : Access.READ_ONLY;
        } catch (NoSuchFileException gone) {
            access = Access.DELETED;
        }
        return new Snapshot(contents.text(), outsideChanges, access, modified, contents.format());
    }

    private void read(BasicFileAttributes file) throws IOException {
        if (!file.isRegularFile() || file.size() > SourceDecoder.MAX_BYTES) {
            throw new IOException(file.isRegularFile() ? "it is too large to be a source file" : "it is not a file");
        }
        byte[] bytes = Files.readAllBytes(path);
        if (!contents.hasBytes(bytes)) {
            var changed = new TextFile(bytes, defaultCharset);
            outsideChanges += changed.text().equals(contents.text()) ? 0 : 1;
            contents = changed;
        }
    }
}
