package tadpole.ui.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
import tadpole.vm.make.project.Member;
import tadpole.vm.make.project.Project;

/** Builds a project, runs its tests and writes the reports. It can do so again, compiling only what has changed. */
final class TestSuite {
    /**
     * What the command line asks for.
     *
     * @param file the project or image, as an absolute path
     * @param names of the tests to run; empty for all
     */
    record Request(
            Path file,
            List<String> names,
            Duration timeout,
            @Nullable Path coverageFile,
            @Nullable Path junitFile) {}

    /**
     * Follows one run.
     *
     * @param files is given each file before the run reads it
     * @param isOutdated calls the run off, and then it writes no reports
     */
    record Watcher(WatchedFiles files, BooleanSupplier isOutdated) {}

    private final Request request;
    private final Path folder;
    private final Supplier<Environment> environment;
    private final PrintStream out;
    private final PrintStream err;
    private final Builder builder = new Builder();

    TestSuite(Request request, Supplier<Environment> environment, PrintStream out, PrintStream err) {
        this.request = request;
        this.environment = environment;
        this.out = out;
        this.err = err;
        folder = request.file().resolveSibling("").normalize();
    }

    /** Returns whether all is well. Whatever is not has been reported. */
    boolean run(boolean blesses, Watcher watcher) {
        var junit = new JunitReport(request.file());
        boolean passed = false;
        try {
            List<TranscriptTest> tests = chosenTests(watcher.files());
            Optional<TestRunner> runner = runnerFor(watcher.files(), junit);
            if (runner.isPresent()) {
                passed = runAll(runner.get(), tests, blesses, watcher, junit);
            } else {
                tests.forEach(junit::skipped);
            }
        } catch (CancellationException outdated) {
            return false;
        } catch (DebugException | UsageException | IOException e) {
            complain(e, junit, err);
        }
        return save(junit, request.junitFile(), err) && passed;
    }

    /** Reports a failure that is no one test's. */
    static void complain(Exception failure, JunitReport junit, PrintStream err) {
        err.println("tadpole test: " + failure.getMessage());
        junit.couldNotRun(String.valueOf(failure.getMessage()));
    }

    /** Returns false if the report was wanted and could not be written. */
    static boolean save(JunitReport junit, @Nullable Path file, PrintStream err) {
        try {
            if (file != null) {
                write(file, junit.toXml());
            }
            return true;
        } catch (IOException e) {
            err.println("tadpole test: " + e.getMessage());
            return false;
        }
    }

    private List<TranscriptTest> chosenTests(WatchedFiles files) throws IOException, UsageException {
        Path testFolder = TranscriptTest.folderOf(folder);
        files.add("The list of tests", testsOrNone(), this::testsOrNone);
        List<TranscriptTest> tests;
        try {
            tests = wanted(TranscriptTest.findAll(folder));
        } catch (IOException e) {
            throw new IOException("cannot read " + testFolder + ": " + FileErrors.describe(e), e);
        }
        if (tests.isEmpty() && request.names().isEmpty()) {
            throw new UsageException("there are no scripts (NAME.cmd) in " + testFolder);
        }
        for (String name : request.names()) {
            if (tests.stream().noneMatch(test -> test.name().equals(name))) {
                throw new UsageException("there is no " + name + ".cmd in " + testFolder);
            }
        }
        for (TranscriptTest test : tests) {
            files.add(test.script());
            files.add(test.blessedFile());
        }
        return tests;
    }

    private List<TranscriptTest> wanted(List<TranscriptTest> all) {
        return all.stream()
                .filter(test -> request.names().isEmpty() || request.names().contains(test.name()))
                .toList();
    }

    private Optional<List<TranscriptTest>> testsOrNone() {
        try {
            return Optional.of(wanted(TranscriptTest.findAll(folder)));
        } catch (IOException reportedByTheRun) {
            return Optional.empty();
        }
    }

    /** Empty if the build failed, which has been reported. */
    private Optional<TestRunner> runnerFor(WatchedFiles files, JunitReport junit) {
        boolean measuresCoverage = request.coverageFile() != null;
        files.add(request.file());
        if (!ProjectFiles.isProject(request.file())) {
            return Optional.of(new TestRunner(request.file(), request.file().resolveSibling(""), measuresCoverage));
        }
        Project project = readProject(files);
        var report = new MakeReport(project, Path.of(""), err, err, files::add);
        // Preinit is left to each test, so that what it runs counts as reached.
        BuildResult result = builder.build(project, BuildMode.DEBUG_WITHOUT_PREINIT, report);
        report.finish(result);
        if (!result.succeeded()) {
            junit.buildFailed(report.diagnostics(result));
            return Optional.empty();
        }
        return Optional.of(new TestRunner(result.image(), result.resourceFolder(), measuresCoverage));
    }

    private Project readProject(WatchedFiles files) {
        Environment places = environment.get();
        Project project = Project.read(request.file(), places);
        addMembers(project.members(), files);
        if (project.hasErrors()) {
            // A missing source or library could turn up in any of many folders, which reading the project searches.
            files.add("The project", problemsOf(project), () -> problemsOf(Project.read(request.file(), places)));
        }
        return project;
    }

    private static List<String> problemsOf(Project project) {
        return project.problems().stream().map(problem -> problem.message()).toList();
    }

    private static void addMembers(List<Member> members, WatchedFiles files) {
        for (Member member : members) {
            files.add(member.file());
            if (member instanceof Member.Library library) {
                addMembers(library.members(), files);
            }
        }
    }

    private boolean runAll(
            TestRunner runner, List<TranscriptTest> tests, boolean blesses, Watcher watcher, JunitReport junit)
            throws IOException {
        var report = new TestReport(out);
        for (TranscriptTest test : tests) {
            long start = System.nanoTime();
            long deadline = start + request.timeout().toNanos();
            TestResult result = runner.run(
                    test,
                    () -> System.nanoTime() - deadline > 0
                            || watcher.isOutdated().getAsBoolean());
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            if (watcher.isOutdated().getAsBoolean()) {
                throw new CancellationException();
            }
            if (blesses
                    && result.outcome() != TestResult.Outcome.PASSED
                    && result.outcome() != TestResult.Outcome.FAILED) {
                bless(test, result.transcript());
                watcher.files().accept(test.blessedFile());
                report.blessed(test);
                junit.blessed(test, time);
            } else {
                report.add(result);
                junit.add(result, time);
            }
        }
        writeCoverage(runner, report);
        return report.finish();
    }

    private void writeCoverage(TestRunner runner, TestReport report) throws IOException {
        Optional<Coverage> coverage = runner.coverage();
        Path coverageFile = request.coverageFile();
        if (coverage.isPresent() && coverageFile != null) {
            Set<SourceFile> library = runner.game().libraryFiles();
            var locator = new SourceLocator(runner.game(), List.of(folder, folder.resolveSibling("")));
            write(
                    coverageFile,
                    coverage.get().toLcov(file -> library.contains(file) ? Optional.empty() : locator.find(file)));
            report.coverage(coverage.get(), library);
        }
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
