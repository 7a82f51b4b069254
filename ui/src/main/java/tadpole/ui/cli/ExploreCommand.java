package tadpole.ui.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Debugger;
import tadpole.debugger.Launch;
import tadpole.debugger.PlayTester;
import tadpole.debugger.SourceFile;
import tadpole.debugger.explore.Dismissals;
import tadpole.debugger.source.SourceLocator;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** Runs the play-tester on a project. */
@Command(
        name = "explore",
        description = "Plays a game with commands from its own grammar, and reports what goes wrong.",
        footer = "%nExits with 1 if it finds a run-time error or a command that never returns. Ctrl-C stops it early.")
final class ExploreCommand implements Callable<Integer> {
    private final Function<List<Path>, Environment> environments;
    private final PrintStream out;
    private final PrintStream err;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "A .t3m file, a folder with one, or a .t3 file.")
    private Path target = Path.of("");

    @Option(names = "--seconds", paramLabel = "N", description = "How long to search (default: 60).")
    private int seconds = 60;

    @Option(
            names = "--tries",
            paramLabel = "N",
            description = "Stop after about this many commands, if that is sooner.")
    private long tries = Long.MAX_VALUE;

    @Option(names = "--seed", paramLabel = "N", description = "Another seed tries other commands (default: 1).")
    private long seed = 1;

    @Option(names = "--library", paramLabel = "FOLDER", description = "Look for libraries here first.")
    private List<Path> libraries = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Where the scripts and findings.json go (default: findings).")
    private Path folder = Path.of("findings");

    @Option(names = "--random", description = "Type commands at random, to compare with the search.")
    private boolean isRandom;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    ExploreCommand(Function<List<Path>, Environment> environments, PrintStream out, PrintStream err) {
        this.environments = environments;
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        if (seconds < 1 || tries < 1) {
            err.println("tadpole explore: " + (seconds < 1 ? "--seconds" : "--tries") + " must be at least 1");
            return ExitCode.USAGE;
        }
        try {
            Path file = ProjectFiles.within(target).toAbsolutePath().normalize();
            Optional<Launch> launch = launchOf(file);
            return launch.isPresent() && explore(launch.get(), file.resolveSibling(""))
                    ? ExitCode.SUCCESS
                    : ExitCode.FAILURE;
        } catch (DebugException | UsageException | IOException e) {
            err.println("tadpole explore: " + e.getMessage());
        } catch (CompletionException e) {
            err.println("tadpole explore: " + target + ": "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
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

    /** Returns whether the game is free of errors and hangs, as far as was found. */
    private boolean explore(Launch launch, Path projectFolder) throws IOException {
        var plan = new PlayTester.Plan(
                Duration.ofSeconds(seconds),
                tries,
                seed,
                testsIn(projectFolder),
                Dismissals.in(projectFolder).read(),
                !isRandom);
        try (DebugSession session = Debugger.open(launch, new DebugListener() {})) {
            var locator = new SourceLocator(session.game(), List.of(projectFolder));
            Function<SourceFile, String> paths = source -> locator.find(source)
                    .map(path -> path.toAbsolutePath().normalize())
                    .map(path -> (path.startsWith(projectFolder) ? projectFolder.relativize(path) : path).toString())
                    .orElse(source.recordedPath());
            var files = new FindingFiles(folder, paths);
            files.prepare();
            var report = new ExploreReport(out, err, paths);
            PlayTester.Search search = session.playTester().explore(plan, report);
            Interrupts.handleWith(search::stop);
            PlayTester.Report outcome = search.report().join();
            report.finish(outcome, files.write(outcome.findings()), folder.resolve(FindingFiles.INDEX), launch.image());
            return outcome.findings().stream()
                    .noneMatch(finding -> finding.kind().isFailure());
        }
    }

    private static List<Path> testsIn(Path projectFolder) throws IOException {
        try {
            return TranscriptTest.findAll(projectFolder).stream()
                    .map(TranscriptTest::script)
                    .toList();
        } catch (IOException e) {
            throw new IOException(
                    "cannot read " + TranscriptTest.folderOf(projectFolder) + ": " + FileErrors.describe(e), e);
        }
    }
}
