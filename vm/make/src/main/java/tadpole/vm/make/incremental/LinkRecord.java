package tadpole.vm.make.incremental;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.image.ByteReader;
import tadpole.vm.make.project.FileNames;

/** Remembers what an output was made from, so that a build can tell that it is current and untouched. */
public final class LinkRecord {
    private final Path image;
    private final Path file;

    public LinkRecord(Path image, Path objectFolder) {
        this.image = image;
        file = objectFolder.resolve(FileNames.stemOf(image) + "-" + Checksums.shortName(image.toString()) + ".tpl");
    }

    public Path file() {
        return file;
    }

    /** The warnings of the link that made the image, if it had this stamp and the image is untouched; else null. */
    public @Nullable List<Diagnostic> warningsIfCurrent(String stamp) {
        ByteReader in = CacheFile.open(file, key(stamp));
        return in == null ? null : CacheFile.diagnostics(in);
    }

    /** To be called once the image has been written. */
    public void save(String stamp, List<Diagnostic> warnings) {
        var out = new CacheFile.Writer(key(stamp));
        out.diagnostics(warnings);
        try {
            out.saveAs(file);
        } catch (IOException unwritable) {
            // The next build merely has more to do.
        }
    }

    private long key(String stamp) {
        return Checksums.of(stamp + " " + Checksums.ofFile(image));
    }
}
