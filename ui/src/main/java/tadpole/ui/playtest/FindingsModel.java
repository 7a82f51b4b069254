package tadpole.ui.playtest;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Finding;
import tadpole.debugger.Launch;
import tadpole.debugger.PlayTester;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.explore.Dismissals;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionFactory;

/**
 * A search and its findings. It has a session of its own, which is never started, so that the author can go on playing and
 * rebuilding meanwhile. Confined to the UI thread.
 */
public final class FindingsModel {
    static final List<Duration> DURATIONS =
            List.of(Duration.ofSeconds(30), Duration.ofMinutes(1), Duration.ofMinutes(5), Duration.ofMinutes(30));

    private static final Comparator<Finding> GRAVEST_FIRST = Comparator.comparing(Finding::kind);

    /** What the rest of the workbench does for it. */
    public interface Surroundings {
        /** The folder of the open project or image. */
        ObservableValue<Optional<Path>> folder();

        /** Saves and builds if need be, and hands on the game unless that fails. */
        void prepare(Consumer<Launch> then);

        /** Plays from the start in the debugger, with the standard random numbers. */
        void play(List<String> commands);

        /** Adds a path to the playthroughs. */
        void keep(List<String> commands, String label);
    }

    /** A search that has been asked for. Its session opens in the background, and may do so after it is no longer wanted. */
    private static final class Run {
        PlayTester.@Nullable Search search;

        @Nullable
        DebugSession session;
    }

    private record Prepared(DebugSession session, PlayTester.Plan plan) {}

    private final Surroundings around;
    private final SessionFactory sessions;
    private final Threads threads;
    private final Notices notices;
    private final ObservableList<Finding> findings = FXCollections.observableArrayList();
    private final ObjectProperty<Duration> duration = new SimpleObjectProperty<>(DURATIONS.get(1));
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final DoubleProperty fraction = new SimpleDoubleProperty();
    private final StringProperty status = new SimpleStringProperty("");
    private final StringProperty notes = new SimpleStringProperty("");
    private @Nullable Run current;

    /** Each search of a sitting tries other commands. The first is the command line's. */
    private long seed;

    public FindingsModel(Surroundings around, SessionFactory sessions, Threads threads, Notices notices) {
        this.around = around;
        this.sessions = sessions;
        this.threads = threads;
        this.notices = notices;
        around.folder().subscribe(folder -> clear());
    }

    ObservableList<Finding> findings() {
        return findings;
    }

    ObjectProperty<Duration> duration() {
        return duration;
    }

    public ObservableValue<Boolean> running() {
        return running;
    }

    ObservableValue<Number> fraction() {
        return fraction;
    }

    /** Empty until there has been a search. */
    ObservableValue<String> status() {
        return status;
    }

    /** What the last search could not try or tell. */
    ObservableValue<String> notes() {
        return notes;
    }

    public void start() {
        around.folder().getValue().ifPresent(folder -> around.prepare(launch -> begin(folder, launch)));
    }

    private void begin(Path folder, Launch launch) {
        clear();
        Run run = new Run();
        current = run;
        running.set(true);
        status.set("Starting…");
        Duration time = duration.get();
        long ownSeed = ++seed;
        threads.inBackground(
                () -> {
                    List<Path> tests = TranscriptTest.findAll(folder).stream()
                            .map(TranscriptTest::script)
                            .toList();
                    var plan = new PlayTester.Plan(
                            time,
                            Long.MAX_VALUE,
                            ownSeed,
                            tests,
                            Dismissals.in(folder).read(),
                            true);
                    return new Prepared(sessions.open(launch, new DebugListener() {}), plan);
                },
                prepared -> search(run, prepared),
                failure -> failed(run, failure));
    }

    private void search(Run run, Prepared prepared) {
        run.session = prepared.session();
        if (!run.equals(current)) {
            release(run);
            return;
        }
        PlayTester.Search search = prepared.session()
                .playTester()
                .explore(prepared.plan(), listener(run, prepared.plan().time()));
        run.search = search;
        threads.whenDone(search.report(), report -> finished(run, report), failure -> failed(run, failure));
    }

    /** A small game finishes hundreds of rounds a second, so the window is told only of the latest. */
    private PlayTester.Listener listener(Run run, Duration time) {
        AtomicReference<PlayTester.@Nullable Progress> unshown = new AtomicReference<>();
        return new PlayTester.Listener() {
            @Override
            public void progressed(PlayTester.Progress progress) {
                if (unshown.getAndSet(progress) == null) {
                    threads.paced().execute(() -> show(run, Objects.requireNonNull(unshown.getAndSet(null)), time));
                }
            }

            @Override
            public void found(Finding finding) {
                threads.ui().execute(() -> add(run, finding));
            }
        };
    }

    private void show(Run run, PlayTester.Progress progress, Duration time) {
        if (run.equals(current)) {
            fraction.set(Math.min(1, (double) progress.elapsed().toMillis() / time.toMillis()));
            status.set(progress.summary());
        }
    }

    /** After those of its kind, so that no row that the author is reading changes places with another. */
    private void add(Run run, Finding finding) {
        if (run.equals(current)) {
            findings.add(
                    (int) findings.stream()
                            .filter(other -> GRAVEST_FIRST.compare(other, finding) <= 0)
                            .count(),
                    finding);
        }
    }

    private void finished(Run run, PlayTester.Report report) {
        if (run.equals(current)) {
            status.set(report.progress().summary() + " in "
                    + report.progress().elapsed().toSeconds() + " s"
                    + (report.dismissed() > 0 ? "; " + report.dismissed() + " dismissed" : ""));
            notes.set(String.join(" ", report.notes()));
        }
        release(run);
    }

    private void failed(Run run, Throwable failure) {
        if (run.equals(current)) {
            status.set("");
            notices.show(Notice.error("The game cannot be play-tested. " + sentence(Failures.describe(failure))));
        }
        release(run);
    }

    private static String sentence(String text) {
        return text.isEmpty()
                ? text
                : Character.toUpperCase(text.charAt(0)) + text.substring(1) + (text.endsWith(".") ? "" : ".");
    }

    private void release(Run run) {
        if (run.session != null) {
            run.session.close();
        }
        if (run.equals(current)) {
            current = null;
            running.set(false);
        }
    }

    /** Keeps what has been found, and what is still being replayed. */
    public void stop() {
        Run run = current;
        if (run != null && run.search != null) {
            run.search.stop();
        } else {
            clear();
        }
    }

    /** Ends any search at once, and forgets its findings. */
    public void clear() {
        if (current != null) {
            release(current);
        }
        findings.clear();
        fraction.set(0);
        status.set("");
        notes.set("");
    }

    void play(Finding finding) {
        around.play(finding.commands());
    }

    void keep(Finding finding) {
        SourceLocation source = finding.source();
        around.keep(finding.commands(), finding.kind().title() + (source == null ? "" : " at " + source));
    }

    /** The row stays if the dismissal cannot be stored, since it would be back after the next search. */
    void dismiss(Finding finding) {
        around.folder()
                .getValue()
                .map(Dismissals::in)
                .ifPresent(dismissals -> threads.inBackground(
                        () -> {
                            dismissals.add(finding);
                            return finding;
                        },
                        dismissed -> {
                            findings.remove(dismissed);
                            notices.show(Notice.info("Dismissed. To have it back, delete its line in "
                                    + dismissals.file().getFileName() + "."));
                        },
                        failure -> notices.show(Notice.error(
                                "The finding was not dismissed. " + sentence(Failures.describe(failure))))));
    }
}
