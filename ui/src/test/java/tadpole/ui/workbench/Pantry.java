package tadpole.ui.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;

/** A private copy of the test game, which a test may damage or rearrange. */
record Pantry(Path folder) {
    static final String MAIN = "pantry.t";
    static final String JARS = "shelves/jars.t";

    static Pantry copyTo(Path folder) throws IOException, URISyntaxException {
        Path original = Path.of(Pantry.class.getResource(MAIN).toURI()).getParent();
        for (String name : List.of(MAIN, JARS, "pantry.h", "pantry.t3", "pantry-release.t3")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.copy(original.resolve(name), folder.resolve(name));
        }
        return new Pantry(folder);
    }

    Path image() {
        return folder.resolve("pantry.t3");
    }

    /** The one line that ends in a marker comment. */
    SourceLocation at(String marker) {
        List<SourceLocation> marked = new ArrayList<>();
        for (String name : List.of(MAIN, JARS)) {
            try (InputStream source = Pantry.class.getResourceAsStream(name)) {
                List<String> lines =
                        new String(source.readAllBytes(), UTF_8).lines().toList();
                IntStream.range(0, lines.size())
                        .filter(index -> lines.get(index).endsWith("// " + marker))
                        .forEach(index -> marked.add(new SourceLocation(new SourceFile(name), index + 1)));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        assertThat(marked).as("lines marked %s", marker).hasSize(1);
        return marked.get(0);
    }
}
