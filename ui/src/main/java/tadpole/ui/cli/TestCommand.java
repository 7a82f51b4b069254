package tadpole.ui.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tadpole.vm.make.project.Environment;

/** Runs a project's transcript tests. */
@Command(
        name = "test",
        description = "Replays scripts and compares them with blessed transcripts.",
        footer = "%nA test is tests/NAME.cmd beside the project, and its transcript is tests/NAME.txt.")
final class TestCommand implements Callable<Integer> {
    private final Function<List<Path>, Environment> environments;
    private final PrintStream out;
    private final PrintStream err;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "A .t3m file, a folder with one, or a .t3 file.")
    private Path target = Path.of("");

    @Parameters(index = "1..*", paramLabel = "NAME", description = "The tests to run; by default, all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--bless", description = "Accept the present output as right.")
    private boolean bless;

    @Option(names = "--coverage", paramLabel = "FILE", description = "Write the game's own line coverage, as LCOV.")
    private @Nullable Path coverageFile;

    @Option(names = "--junit", paramLabel = "FILE", description = "Write the results as JUnit XML.")
    private @Nullable Path junitFile;

    @Option(names = "--library", paramLabel = "FOLDER", description = "Look for libraries here first.")
    private List<Path> libraries = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Fail a test that runs longer (default: 600).")
    private int timeoutSeconds = 600;

    @Option(names = "--watch", description = "Run again whenever a file is saved, until Ctrl+C.")
    private boolean watch;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    TestCommand(Function<List<Path>, Environment> environments, PrintStream out, PrintStream err) {
        this.environments = environments;
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        Path file;
        try {
            file = ProjectFiles.within(target).toAbsolutePath();
        } catch (UsageException | IOException e) {
            // The report of an earlier run must not be taken for this one's.
            var junit = new JunitReport(target);
            TestSuite.complain(e, junit, err);
            TestSuite.save(junit, junitFile, err);
            return ExitCode.FAILURE;
        }
        var suite = new TestSuite(
                new TestSuite.Request(file, names, Duration.ofSeconds(timeoutSeconds), coverageFile, junitFile),
                () -> environments.apply(libraries),
                out,
                err);
        boolean passed = watch
                ? new TestWatch(suite, out).run(bless)
                : suite.run(bless, new TestSuite.Watcher(new WatchedFiles(), () -> false));
        return passed ? ExitCode.SUCCESS : ExitCode.FAILURE;
    }
}
