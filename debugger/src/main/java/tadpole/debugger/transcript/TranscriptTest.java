package tadpole.debugger.transcript;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tadpole.vm.disk.SafeFiles;

/** A script, {@code tests/NAME.cmd} in a project's folder, and its blessed transcript {@code tests/NAME.txt}. */
public record TranscriptTest(Path script) {
    private static final List<String> EXTENSIONS = List.of(".cmd", ".commands");

    public static Path folderOf(Path projectFolder) {
        return projectFolder.resolve("tests");
    }

    /** By name. */
    public static List<TranscriptTest> findAll(Path projectFolder) throws IOException {
        if (!Files.isDirectory(folderOf(projectFolder))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folderOf(projectFolder))) {
            return files.filter(file -> EXTENSIONS.stream().anyMatch(file.toString()::endsWith))
                    // Emacs's locks and macOS's attribute files are named for the script that they lie beside.
                    .filter(file -> !String.valueOf(file.getFileName()).matches("\\.[#_].*"))
                    .sorted()
                    .map(TranscriptTest::new)
                    .toList();
        }
    }

    public String name() {
        String file = String.valueOf(script.getFileName());
        return file.substring(0, file.lastIndexOf('.'));
    }

    public Path blessedFile() {
        return script.resolveSibling(name() + ".txt");
    }

    Optional<String> blessed() throws IOException {
        if (!Files.exists(blessedFile())) {
            return Optional.empty();
        }
        return Optional.of(new String(Files.readAllBytes(blessedFile()), StandardCharsets.UTF_8).replace("\uFEFF", ""));
    }

    public void bless(String transcript) throws IOException {
        SafeFiles.replaceWithoutFollowing(blessedFile(), transcript.getBytes(StandardCharsets.UTF_8));
    }
}
