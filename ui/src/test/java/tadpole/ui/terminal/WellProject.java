package tadpole.ui.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A project around {@code well.t}, for the tests of the debugger's clients. */
public record WellProject(Path file, Path source, List<String> lines) {
    public static WellProject createIn(Path folder) throws IOException {
        Path source = folder.resolve("well.t");
        try (InputStream text = WellProject.class.getResourceAsStream("well.t")) {
            Files.copy(text, source);
        }
        Path file = Files.writeString(folder.resolve("well.t3m"), "-o well.t3\n-source well\n");
        return new WellProject(file, source, Files.readAllLines(source));
    }

    public int line(String marker) {
        return IntStream.rangeClosed(1, lines.size())
                .filter(line -> lines.get(line - 1).endsWith("// @" + marker))
                .findFirst()
                .orElseThrow();
    }

    /** Replaces each {@code @marker} with the number of its line. */
    public String withLines(String text) {
        return Pattern.compile("@(\\w+)").matcher(text).replaceAll(marker -> String.valueOf(line(marker.group(1))));
    }
}
