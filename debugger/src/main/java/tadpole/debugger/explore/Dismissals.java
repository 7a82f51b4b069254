package tadpole.debugger.explore;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tadpole.debugger.Finding;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.SafeFiles;

/** The findings that an author has dismissed for good, in a file beside the project. */
public record Dismissals(Path file) {
    private static final String NAME = "dismissed-findings.txt";
    private static final String HEADER = "Tadpole dismissed findings 1";
    private static final String ADVICE = "# Delete a line to have its finding reported again.";

    public static Dismissals in(Path projectFolder) {
        return new Dismissals(projectFolder.resolve(NAME));
    }

    /** Their {@link Finding#identity identities}. A failure's message names the file. */
    public Set<String> read() throws IOException {
        return lines().stream()
                .skip(1)
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.split("\\s", 2)[0])
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Keeps all that the file has, the author's own comments too. */
    public void add(Finding finding) throws IOException {
        if (!read().contains(finding.identity())) {
            List<String> lines = new ArrayList<>(lines());
            lines.add(finding.identity() + " " + Wording.oneLine(finding.message()));
            try {
                SafeFiles.replace(file, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new IOException(FileErrors.cannotWrite(file, e), e);
            }
        }
    }

    private List<String> lines() throws IOException {
        String text;
        try {
            text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (NoSuchFileException none) {
            text = "";
        } catch (IOException e) {
            throw new IOException("cannot read " + file + ": " + FileErrors.describe(e), e);
        }
        List<String> lines =
                text.isBlank() ? List.of(HEADER, ADVICE) : text.lines().toList();
        if (!lines.get(0).strip().equals(HEADER)) {
            throw new IOException("cannot read " + file + ": its first line is not \"" + HEADER
                    + "\", so it may be from a later Tadpole");
        }
        return lines;
    }
}
