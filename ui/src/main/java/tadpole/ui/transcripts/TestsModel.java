package tadpole.ui.transcripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.SourceFile;
import tadpole.debugger.transcript.Coverage;
import tadpole.debugger.transcript.TestResult;
import tadpole.debugger.transcript.TestRunner;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.source.LineMark;
import tadpole.vm.disk.SafeFiles;

/** The tests of the open project, and how each last went. Confined to the UI thread. */
public final class TestsModel {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]*");

    private final Consumer<Consumer<Subject>> prepare;
    private final Threads threads;
    private final Executor testThread;
    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final StringProperty summary = new SimpleStringProperty("");
    private final BooleanProperty measuring = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<AtomicBoolean>> cancellation = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Map<SourceFile, SortedMap<Integer, Long>>> coverage =
            new SimpleObjectProperty<>(Map.of());
    private final ObservableValue<Optional<Path>> folder;

    /** The image to test, and where its loose resource files are. */
    public record Subject(Path image, Path resourceFolder) {}

    record Row(TranscriptTest test, Optional<TestResult> result) {
        boolean is(TestResult.Outcome outcome) {
            return result.filter(last -> last.outcome() == outcome).isPresent();
        }

        boolean canBeBlessed() {
            return is(TestResult.Outcome.DIFFERS) || is(TestResult.Outcome.NOT_BLESSED);
        }
    }

    /** {@code prepare} saves and builds if need be, and hands on the image unless that fails. */
    public TestsModel(
            ObservableValue<Optional<Path>> projectFolder,
            Consumer<Consumer<Subject>> prepare,
            Threads threads,
            Executor testThread) {
        this.prepare = prepare;
        this.threads = threads;
        this.testThread = testThread;
        folder = projectFolder;
        projectFolder.subscribe(opened -> {
            cancel();
            rows.clear();
            summary.set("");
            coverage.set(Map.of());
            list(found -> {});
        });
        measuring.subscribe(wanted -> coverage.set(Map.of()));
    }

    ObservableList<Row> rows() {
        return rows;
    }

    ObservableValue<String> summary() {
        return summary;
    }

    ObservableValue<Boolean> running() {
        return cancellation.map(Optional::isPresent);
    }

    ObservableValue<Boolean> canRun() {
        return folder.flatMap(open -> running().map(running -> open.isPresent() && !running));
    }

    /** Whether runs note the lines that they reach, which is slower. */
    BooleanProperty measuring() {
        return measuring;
    }

    Observable coverage() {
        return coverage;
    }

    List<LineMark> marksIn(SourceFile file) {
        return coverage.get().getOrDefault(file, Collections.emptySortedMap()).entrySet().stream()
                .map(line -> line.getValue() == 0
                        ? new LineMark(line.getKey(), 0, "unreached-mark", "No test reaches this line.")
                        : new LineMark(
                                line.getKey(), 0, "reached-mark", "Times reached by the tests: " + line.getValue()))
                .toList();
    }

    /** Reads the folder again. A test that is still there keeps its result. */
    void list(Consumer<List<TranscriptTest>> then) {
        Optional<Path> listed = folder.getValue();
        listed.ifPresent(path -> threads.inBackground(
                () -> TranscriptTest.findAll(path),
                found -> {
                    if (listed.equals(folder.getValue())) {
                        if (!found.equals(rows.stream().map(Row::test).toList())) {
                            rows.setAll(found.stream()
                                    .map(test -> rowOf(test).orElse(new Row(test, Optional.empty())))
                                    .toList());
                        }
                        then.accept(found);
                    }
                },
                failure -> report("The tests could not be listed", failure)));
    }

    /** Writes a script, and runs it so that it can be blessed. {@code refuse} is told what is wrong, if anything is. */
    void create(String name, CompletableFuture<String> script, Runnable created, Consumer<String> refuse) {
        if (!NAME.matcher(name).matches()) {
            refuse.accept("Give it a name of letters, digits, spaces and hyphens.");
            return;
        }
        var test = new TranscriptTest(
                TranscriptTest.folderOf(folder.getValue().orElseThrow()).resolve(name + ".cmd"));
        threads.whenDone(
                script.thenAcceptAsync(text -> write(test, text), threads.background()),
                written -> {
                    created.run();
                    list(found -> run(List.of(test)));
                },
                failure -> refuse.accept("It could not be saved: " + Failures.describe(failure) + "."));
    }

    private static void write(TranscriptTest test, String script) {
        try {
            if (Files.exists(test.script())) {
                throw new IOException("there is already a test called " + test.name());
            }
            SafeFiles.replaceWithoutFollowing(test.script(), script.getBytes(UTF_8));
        } catch (IOException failure) {
            throw new CompletionException(failure);
        }
    }

    void runAll() {
        list(this::run);
    }

    void run(List<TranscriptTest> tests) {
        Optional<Path> asked = folder.getValue();
        if (!tests.isEmpty()) {
            prepare.accept(subject -> {
                if (asked.equals(folder.getValue())) {
                    start(tests, subject);
                }
            });
        }
    }

    void cancel() {
        cancellation.get().ifPresent(cancelled -> {
            cancelled.set(true);
            summary.set("Cancelled.");
        });
        cancellation.set(Optional.empty());
    }

    /** Accepts a test's last output as right. */
    void bless(Row row) {
        row.result()
                .filter(result -> row.canBeBlessed())
                .ifPresent(result -> threads.inBackground(
                        () -> {
                            row.test().bless(result.transcript());
                            return new TestResult(
                                    row.test(), TestResult.Outcome.PASSED, result.transcript(), List.of(), "");
                        },
                        blessed -> {
                            put(new Row(row.test(), Optional.of(blessed)));
                            summary.set(tally());
                        },
                        failure -> report(row.test().blessedFile().getFileName() + " could not be written", failure)));
    }

    private void start(List<TranscriptTest> tests, Subject subject) {
        cancel();
        var cancelled = new AtomicBoolean();
        cancellation.set(Optional.of(cancelled));
        tests.forEach(test -> put(new Row(test, Optional.empty())));
        boolean measures = measuring.get();
        Consumer<Runnable> unlessCancelled = update -> threads.ui().execute(() -> {
            if (!cancelled.get()) {
                update.run();
            }
        });
        new Threads(Runnable::run, Runnable::run, testThread)
                .inBackground(
                        () -> {
                            var runner = new TestRunner(subject.image(), subject.resourceFolder(), measures);
                            for (int i = 0; i < tests.size() && !cancelled.get(); i++) {
                                String progress = "Running " + tests.get(i).name() + " (" + (i + 1) + " of "
                                        + tests.size() + ")…";
                                unlessCancelled.accept(() -> summary.set(progress));
                                TestResult result = runner.run(tests.get(i), cancelled::get);
                                unlessCancelled.accept(() -> put(new Row(result.test(), Optional.of(result))));
                            }
                            return runner;
                        },
                        runner -> unlessCancelled.accept(() -> finish(runner)),
                        failure -> unlessCancelled.accept(() -> {
                            cancel();
                            report("The tests could not be run", failure);
                        }));
    }

    private void finish(TestRunner runner) {
        cancellation.set(Optional.empty());
        coverage.set(runner.coverage()
                .filter(measured -> measuring.get())
                .map(Coverage::lines)
                .orElse(Map.of()));
        Set<SourceFile> library = runner.game().libraryFiles();
        List<Long> counts = coverage.get().entrySet().stream()
                .filter(file -> !library.contains(file.getKey()))
                .flatMap(file -> file.getValue().values().stream())
                .toList();
        long reached = counts.stream().filter(count -> count > 0).count();
        summary.set(tally()
                + (counts.isEmpty() ? "" : " Reached " + reached + " of your " + counts.size() + " lines of code."));
    }

    private String tally() {
        long passed =
                rows.stream().filter(row -> row.is(TestResult.Outcome.PASSED)).count();
        return passed + " of "
                + rows.stream().filter(row -> row.result().isPresent()).count() + " passed.";
    }

    private Optional<Row> rowOf(TranscriptTest test) {
        return rows.stream().filter(row -> row.test().equals(test)).findFirst();
    }

    private void put(Row row) {
        rowOf(row.test()).ifPresent(old -> rows.set(rows.indexOf(old), row));
    }

    private void report(String what, Throwable failure) {
        summary.set(what + ": " + Failures.describe(failure) + ".");
    }
}
