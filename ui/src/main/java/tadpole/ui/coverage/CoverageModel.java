package tadpole.ui.coverage;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.SourceFile;
import tadpole.debugger.transcript.TestRunner;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.source.LineMark;

/** Runs the tests to see which lines they reach. Confined to the UI thread. */
public final class CoverageModel {
    /** The image to test, and where its loose resource files are. */
    public record Subject(Path image, Path resourceFolder) {}

    private record Measured(Map<SourceFile, SortedMap<Integer, Long>> lines, Set<SourceFile> library, int tests) {}

    private final ObservableValue<Optional<Path>> folder;
    private final Consumer<Consumer<Subject>> prepare;
    private final Threads threads;
    private final Notices.Slot notice;
    private final BooleanProperty wanted = new SimpleBooleanProperty();
    private final ObjectProperty<Map<SourceFile, SortedMap<Integer, Long>>> lines =
            new SimpleObjectProperty<>(Map.of());
    private AtomicBoolean cancelled = new AtomicBoolean();

    /** {@code prepare} saves and builds if need be, and hands on the image unless that fails. */
    public CoverageModel(
            ObservableValue<Optional<Path>> projectFolder,
            Consumer<Consumer<Subject>> prepare,
            Threads threads,
            Notices notices) {
        this.prepare = prepare;
        this.threads = threads;
        folder = projectFolder;
        notice = notices.newSlot();
        projectFolder.subscribe(opened -> clear());
    }

    public ObservableValue<Boolean> wanted() {
        return wanted;
    }

    public Observable lines() {
        return lines;
    }

    public List<LineMark> marksIn(SourceFile file) {
        return lines.get().getOrDefault(file, Collections.emptySortedMap()).entrySet().stream()
                .map(line -> line.getValue() == 0
                        ? new LineMark(line.getKey(), 0, "unreached-mark", "No test reaches this line.")
                        : new LineMark(
                                line.getKey(), 0, "reached-mark", "Times reached by the tests: " + line.getValue()))
                .toList();
    }

    public void toggle() {
        boolean wasWanted = wanted.get();
        clear();
        AtomicBoolean thisRun = cancelled;
        folder.getValue()
                .filter(open -> !wasWanted)
                .ifPresent(open -> prepare.accept(subject -> {
                    if (!thisRun.get()) {
                        measure(open, subject, thisRun);
                    }
                }));
    }

    private void clear() {
        cancelled.set(true);
        cancelled = new AtomicBoolean();
        wanted.set(false);
        lines.set(Map.of());
        notice.clear();
    }

    private void measure(Path projectFolder, Subject subject, AtomicBoolean thisRun) {
        wanted.set(true);
        notice.show(
                Notice.info("Running the tests to see which lines they reach…").offering("Cancel", this::clear));
        threads.inBackground(
                () -> {
                    var runner = new TestRunner(subject.image(), subject.resourceFolder(), true);
                    List<TranscriptTest> tests = TranscriptTest.findAll(projectFolder);
                    tests.stream().takeWhile(test -> !thisRun.get()).forEach(test -> runner.run(test, thisRun::get));
                    return new Measured(
                            runner.coverage().orElseThrow().lines(),
                            runner.game().libraryFiles(),
                            tests.size());
                },
                measured -> {
                    if (!thisRun.get()) {
                        show(measured);
                    }
                },
                failure -> {
                    clear();
                    notice.show(Notice.error("The tests could not be run: " + Failures.describe(failure) + ".")
                            .passing());
                });
    }

    private void show(Measured measured) {
        if (measured.tests() == 0) {
            clear();
            notice.show(
                    Notice.info("There are no tests yet. Play the game, and then choose Bless This Path as a Test."));
            return;
        }
        lines.set(measured.lines());
        List<Long> counts = measured.lines().entrySet().stream()
                .filter(file -> !measured.library().contains(file.getKey()))
                .flatMap(file -> file.getValue().values().stream())
                .toList();
        long reached = counts.stream().filter(count -> count > 0).count();
        notice.show(Notice.info("The tests reach " + reached + " of your " + counts.size() + " lines of code."));
    }
}
