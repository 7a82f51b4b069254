package tadpole.vm.make.incremental;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.disk.SafeFiles;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.ByteWriter;

/**
 * The envelope of a file that only saves time: a signature, a key, the contents and a checksum. The key covers Tadpole's
 * version, so contents with the right key and checksum are in the layout that this code writes.
 */
final class CacheFile {
    private static final String SIGNATURE = "Tadpole cache 1\n";
    private static final int LARGEST_FILE = 256 << 20;

    private CacheFile() {}

    /** Collects the contents of a file. */
    static final class Writer extends ByteWriter {
        Writer(long key) {
            bytes(SIGNATURE.getBytes(StandardCharsets.US_ASCII));
            int64(key);
        }

        void int64(long value) {
            int32((int) (value >> Integer.SIZE));
            int32((int) value);
        }

        void string(String text) {
            block(text.getBytes(StandardCharsets.UTF_8));
        }

        void block(byte[] bytes) {
            int32(bytes.length);
            bytes(bytes);
        }

        void diagnostics(List<Diagnostic> diagnostics) {
            int32(diagnostics.size());
            for (Diagnostic diagnostic : diagnostics) {
                string(diagnostic.severity().name());
                string(diagnostic.range().file());
                int32(diagnostic.range().line());
                int32(diagnostic.range().column());
                string(diagnostic.message());
                string(diagnostic.kind().name());
            }
        }

        void saveAs(Path file) throws IOException {
            int64(Checksums.of(toByteArray(), size()));
            SafeFiles.replaceCached(file, toByteArray());
        }
    }

    /** The contents, or null if the file is missing or damaged or has another key. */
    static @Nullable ByteReader open(Path file, long key) {
        long size = file.toFile().length();
        if (size < SIGNATURE.length() + 2 * Long.BYTES || size > LARGEST_FILE) {
            return null;
        }
        try {
            byte[] bytes = Files.readAllBytes(file);
            int end = bytes.length - Long.BYTES;
            if (bytes.length != size || int64(new ByteReader(bytes, end, bytes.length)) != Checksums.of(bytes, end)) {
                return null;
            }
            ByteReader in = new ByteReader(bytes, 0, end);
            return in.text(SIGNATURE.length()).equals(SIGNATURE) && int64(in) == key ? in : null;
        } catch (IOException unreadable) {
            return null;
        }
    }

    static long int64(ByteReader in) {
        return (long) in.int32() << Integer.SIZE | Integer.toUnsignedLong(in.int32());
    }

    static String string(ByteReader in) {
        return new String(block(in), StandardCharsets.UTF_8);
    }

    static byte[] block(ByteReader in) {
        return in.bytes(in.int32());
    }

    static List<Diagnostic> diagnostics(ByteReader in) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (int left = in.int32(); left > 0; left--) {
            diagnostics.add(new Diagnostic(
                    Severity.valueOf(string(in)),
                    SourceRange.at(string(in), in.int32(), in.int32()),
                    string(in),
                    DiagnosticKind.valueOf(string(in))));
        }
        return diagnostics;
    }
}
