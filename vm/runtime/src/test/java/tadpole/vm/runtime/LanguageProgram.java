package tadpole.vm.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.runtime.core.VmOptions;

/** One of the programs that {@link ProgramsTest} runs, for tests that watch the VM as it runs them. */
public record LanguageProgram(Path source) {
    public static List<LanguageProgram> all() throws IOException {
        try (Stream<Path> files = Files.walk(ProgramsTest.PROGRAMS)) {
            return files.filter(file -> file.toString().endsWith(".t"))
                    .sorted()
                    .map(LanguageProgram::new)
                    .toList();
        }
    }

    public LoadedGame load() throws IOException, ImageException {
        return new LoadedGame(ImageFiles.read(image()));
    }

    /** For a run in a folder of its own, which this makes. */
    public VmOptions options(Path folder, int compileAfter) throws IOException {
        var options = new VmOptions(
                Files.copy(image(), Files.createDirectories(folder).resolve("program.t3")));
        options.unseeded = true;
        options.compileAfter = compileAfter;
        return options;
    }

    public ScriptedConsole console() throws IOException {
        return new ScriptedConsole(comments("// input:"));
    }

    public List<String> expectedLines() throws IOException {
        return comments("// expect:");
    }

    private Path image() {
        return Path.of(source + "3");
    }

    private List<String> comments(String marker) throws IOException {
        return ProgramsTest.comments(Files.readAllLines(source), marker);
    }
}
