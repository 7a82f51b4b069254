package tadpole.ui.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tadpole.debugger.Atlas;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Debugger;
import tadpole.debugger.Launch;
import tadpole.debugger.WorldMap;
import tadpole.debugger.chart.MapJson;
import tadpole.debugger.chart.MapSvg;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** Writes the map of a game as it is at its first prompt. */
@Command(name = "map", description = "Writes a game's map to standard output.")
final class MapCommand implements Callable<Integer> {
    enum Format {
        SVG,
        JSON
    }

    private final Function<List<Path>, Environment> environments;
    private final PrintStream out;
    private final PrintStream err;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "A .t3m file, a folder with one, or a .t3 file.")
    private Path target = Path.of("");

    @Option(names = "--format", paramLabel = "svg|json", description = "A picture (the default), or data.")
    private Format format = Format.SVG;

    @Option(names = "--library", paramLabel = "FOLDER", description = "Look for libraries here first.")
    private List<Path> libraries = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    MapCommand(Function<List<Path>, Environment> environments, PrintStream out, PrintStream err) {
        this.environments = environments;
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        try {
            Path file = ProjectFiles.within(target).toAbsolutePath();
            Optional<Launch> launch = launchOf(file);
            if (launch.isPresent()) {
                WorldMap map = read(launch.get());
                map.gaps().forEach(gap -> err.println("tadpole map: warning: " + gap));
                out.print(format == Format.JSON ? MapJson.of(map) : MapSvg.of(map, "Map of " + file.getFileName()));
                return ExitCode.SUCCESS;
            }
        } catch (DebugException | UsageException | IOException e) {
            err.println("tadpole map: " + e.getMessage());
        }
        return ExitCode.FAILURE;
    }

    /** Empty if the build failed, which has been reported. */
    private Optional<Launch> launchOf(Path file) {
        if (!ProjectFiles.isProject(file)) {
            return Optional.of(Launch.of(file));
        }
        Project project = Project.read(file, environments.apply(libraries));
        var report = new MakeReport(project, Path.of(""), err, err);
        BuildResult result = new Builder().build(project, BuildMode.DEBUG, report);
        report.finish(result);
        return result.succeeded() ? Optional.of(Launch.of(result)) : Optional.empty();
    }

    /** Unseeded, so that a game which shuffles its rooms has the same map each time. */
    private WorldMap read(Launch launch) {
        try (DebugSession session = Debugger.open(launch.withUnseeded(true), new DebugListener() {})) {
            Atlas atlas = session.atlas();
            return atlas.opening().thenCompose(atlas::survey).join().map();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof DebugException cause) {
                throw new DebugException(target + ": " + cause.getMessage());
            }
            throw failure;
        }
    }
}
