package tadpole.debugger.client;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import tadpole.debugger.DebugException;
import tadpole.debugger.GameInfo;
import tadpole.debugger.Launch;
import tadpole.debugger.source.LibraryFolders;
import tadpole.debugger.source.SourcePaths;
import tadpole.vm.compiler.diagnostic.DiagnosticPrinter;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** Turns the name of an image or a project into something to debug. */
public final class GameLoader {
    private final Environment environment;
    private final Builder builder = new Builder();

    public GameLoader(Environment environment) {
        this.environment = environment;
    }

    /**
     * Builds a project for debugging, or takes an image as it is.
     *
     * @param report takes each of the build's diagnostics, as whole lines
     * @throws DebugException if there is no such file, or the build fails
     */
    public Launch prepare(Path program, Consumer<String> report) {
        if (!Files.isRegularFile(program)) {
            throw new DebugException(
                    program + (Files.isDirectory(program) ? ": is a folder, not a game" : ": no such file"));
        } else if (!program.toString().toLowerCase(Locale.ROOT).endsWith(".t3m")) {
            return Launch.of(program);
        }
        Project project = Project.read(program.toAbsolutePath(), environment);
        BuildResult result = builder.build(project, BuildMode.DEBUG, BuildListener.NONE);
        result.diagnostics().forEach(diagnostic -> report.accept(DiagnosticPrinter.render(diagnostic)));
        if (!result.succeeded()) {
            throw new DebugException(program + ": the build failed");
        }
        return Launch.of(result);
    }

    /** Looks for the game's sources beside {@code program}, in the library folders and in any TADS installation. */
    public SourcePaths sourcesOf(GameInfo game, Path program) {
        return new SourcePaths(game, () -> foldersFor(program));
    }

    private List<Path> foldersFor(Path program) {
        List<Path> folders = new ArrayList<>();
        folders.add(program.toAbsolutePath().resolveSibling(""));
        folders.addAll(environment.libraryFolders());
        folders.addAll(LibraryFolders.usual());
        return folders;
    }
}
