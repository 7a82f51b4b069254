package tadpole.vm.make;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Project;

/** A project folder and a cache folder, on a machine that has no TADS installed. */
public final class Workspace {
    private final Path folder;
    private final Environment environment;

    public Workspace(Path root) {
        folder = root.resolve("game");
        environment = Environment.isolated(root.resolve("cache"), List.of());
    }

    public Path path(String name) {
        return folder.resolve(name).normalize();
    }

    public Environment environment() {
        return environment;
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] contents) {
        try {
            Files.createDirectories(FileNames.folderOf(path(name)));
            return Files.write(path(name), contents);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes {@code game.t3m} and reads it. */
    public Project project(String text) {
        return Project.read(write("game.t3m", text), environment);
    }

    public Project commandLine(String... words) {
        return Project.fromCommandLine(List.of(words), folder, environment);
    }

    /** Builds as a new process would, with nothing in memory. */
    public BuildResult make(String... words) {
        return new Builder().build(commandLine(words), BuildMode.AS_CONFIGURED, BuildListener.NONE);
    }
}
