package tadpole.debugger.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import tadpole.vm.compiler.source.SourceDecoder;

/** Reads source files as the compiler does, so that their lines have the same numbers. */
public final class SourceFiles {
    private SourceFiles() {}

    public static String read(Path file) throws IOException {
        return read(file, UTF_8);
    }

    /** {@code defaultCharset} is for a file that names none. */
    public static String read(Path file, Charset defaultCharset) throws IOException {
        if (Files.size(file) > SourceDecoder.MAX_BYTES) {
            throw new IOException("it is too large to be a source file");
        }
        return SourceDecoder.decode(Files.readAllBytes(file), defaultCharset);
    }
}
