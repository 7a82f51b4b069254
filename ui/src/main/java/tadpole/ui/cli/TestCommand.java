package tadpole.ui.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceFile;
import tadpole.debugger.source.SourceLocator;
import tadpole.debugger.transcript.Coverage;
import tadpole.debugger.transcript.TestResult;
import tadpole.debugger.transcript.TestRunner;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.SafeFiles;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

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

    @Option(names = "--library", paramLabel = "FOLDER", description = "Look for libraries here first.")
    private List<Path> libraries = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Fail a test that runs longer (default: 600).")
    private int timeoutSeconds = 600;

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
        try {
            Path file = ProjectFiles.within(target).toAbsolutePath();
            List<TranscriptTest> tests = chosenTests(file.resolveSibling("").normalize());
            Optional<TestRunner> runner = runnerFor(file);
            return runner.isPresent() && runAll(runner.get(), tests) ? ExitCode.SUCCESS : ExitCode.FAILURE;
        } catch (DebugException | UsageException | IOException e) {
            err.println("tadpole test: " + e.getMessage());
        }
        return ExitCode.FAILURE;
    }

    private List<TranscriptTest> chosenTests(Path folder) throws IOException, UsageException {
        List<TranscriptTest> all;
        try {
            all = TranscriptTest.findAll(folder);
        } catch (IOException e) {
            throw new IOException("cannot read " + TranscriptTest.folderOf(folder) + ": " + FileErrors.describe(e), e);
        }
        if (all.isEmpty()) {
            throw new UsageException("there are no scripts (NAME.cmd) in " + TranscriptTest.folderOf(folder));
        }
        for (String name : names) {
            if (all.stream().noneMatch(test -> test.name().equals(name))) {
                throw new UsageException("there is no " + name + ".cmd in " + TranscriptTest.folderOf(folder));
            }
        }
        return all.stream()
                .filter(test -> names.isEmpty() || names.contains(test.name()))
                .toList();
    }

    /** Empty if the build failed, which has been reported. */
    private Optional<TestRunner> runnerFor(Path file) {
        if (!ProjectFiles.isProject(file)) {
            return Optional.of(new TestRunner(file, file.resolveSibling(""), coverageFile != null));
        }
        Project project = Project.read(file, environments.apply(libraries));
        var report = new MakeReport(project, Path.of(""), err, err);
        // Preinit is left to each test, so that what it runs counts as reached.
        BuildResult result = new Builder().build(project, BuildMode.DEBUG_WITHOUT_PREINIT, report);
        report.finish(result);
        return result.succeeded()
                ? Optional.of(new TestRunner(result.image(), result.resourceFolder(), coverageFile != null))
                : Optional.empty();
    }

    private boolean runAll(TestRunner runner, List<TranscriptTest> tests) throws IOException {
        var report = new TestReport(out);
        for (TranscriptTest test : tests) {
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(timeoutSeconds);
            TestResult result = runner.run(test, () -> System.nanoTime() - deadline > 0);
            if (bless
                    && result.outcome() != TestResult.Outcome.PASSED
                    && result.outcome() != TestResult.Outcome.FAILED) {
                bless(test, result.transcript());
                report.blessed(test);
            } else {
                report.add(result);
            }
        }
        Optional<Coverage> coverage = runner.coverage();
        if (coverage.isPresent() && coverageFile != null) {
            Set<SourceFile> library = runner.game().libraryFiles();
            var locator = new SourceLocator(
                    runner.game(),
                    List.of(target.toAbsolutePath(), target.toAbsolutePath().resolveSibling("")));
            write(
                    coverageFile,
                    coverage.get().toLcov(file -> library.contains(file) ? Optional.empty() : locator.find(file)));
            report.coverage(coverage.get(), library);
        }
        return report.finish();
    }

    private static void bless(TranscriptTest test, String transcript) throws IOException {
        try {
            test.bless(transcript);
        } catch (IOException e) {
            throw new IOException(FileErrors.cannotWrite(test.blessedFile(), e), e);
        }
    }

    private static void write(Path file, String text) throws IOException {
        try {
            SafeFiles.replace(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new IOException(FileErrors.cannotWrite(file, e), e);
        }
    }
}
