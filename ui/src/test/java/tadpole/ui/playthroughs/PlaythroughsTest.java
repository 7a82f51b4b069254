package tadpole.ui.playthroughs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.util.Subscription;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.Debugger;
import tadpole.debugger.Route;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.ui.build.BuildModel;
import tadpole.ui.build.Runner;
import tadpole.ui.common.Guards;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.problems.ProblemsModel;
import tadpole.ui.project.ProjectModel;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;
import tadpole.ui.settings.SettingsFile;
import tadpole.ui.settings.SettingsModel;
import tadpole.ui.timeline.TimelineViewModel;
import tadpole.vm.make.project.Environment;

/** The tree on a real project, without a window. The test's own thread plays the UI thread and the disk's. */
class PlaythroughsTest {
    private static final String COUNTER = """
            #include <tads.h>
            main(args) { local sum = 0; for (;;) { ">"; sum += toInteger(inputLine()); "Sum <<sum>>.\\n"; } }
            """;

    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
    private final Threads threads = new Threads(tasks::add, tasks::add, tasks::add);
    private final List<Bench> benches = new ArrayList<>();

    @TempDir
    Path disk;

    private Path source;
    private Bench bench;

    private final class Bench {
        final Notices notices = new Notices();
        final SessionModel session = new SessionModel(Debugger::open, threads, notices);
        final BuildModel builds;
        final Runner runner;
        final Playthroughs model;

        Bench() throws InterruptedException {
            var saving = new Guards(threads, notices);
            var settings = new SettingsModel(new SettingsFile(disk.resolve("settings")), threads, notices);
            var project = new ProjectModel(
                    settings,
                    folders -> Environment.isolated(disk.resolve("cache"), folders),
                    saving,
                    threads,
                    notices);
            builds = new BuildModel(project, new ProblemsModel(), saving, threads, tasks::add, notices);
            runner = new Runner(project, builds, session, saving, threads);
            model = new Playthroughs(
                    disk.resolve("own"),
                    new Playthroughs.Surroundings(
                            session, runner, new TimelineViewModel(session, threads), threads, notices));
            benches.add(this);
            model.open(Optional.of(disk.resolve("sum.t3m")));
            project.open(disk.resolve("sum.t3m"), read -> {});
            runner.prepare(false);
            settle();
        }

        void settle() throws InterruptedException {
            while (!tasks.isEmpty()
                    || session.state().getValue() == RunState.RUNNING
                    || model.replays.progress().getValue().isPresent()) {
                runTask();
            }
        }

        /** For something that sets the game going. */
        void play(Runnable start) throws InterruptedException {
            var hasRun = new AtomicBoolean();
            Subscription watching =
                    session.state().subscribe((was, now) -> hasRun.compareAndSet(false, now == RunState.RUNNING));
            start.run();
            while (!hasRun.get()) {
                runTask();
            }
            watching.unsubscribe();
            settle();
        }

        TurnNode type(String... lines) throws InterruptedException {
            play(runner::restart);
            for (String line : lines) {
                session.sendInput(line);
                settle();
            }
            return model.live.here().orElseThrow();
        }

        List<String> shownPath() {
            return model.view.transcript.stream()
                    .skip(1)
                    .map(turn -> turn.text().replaceAll("[\\s>]+", " ") + Captions.of(turn.status()))
                    .toList();
        }

        String notice() {
            return notices.recent().get(0).notice().text();
        }
    }

    private void runTask() throws InterruptedException {
        Runnable task = tasks.poll(1, TimeUnit.MINUTES);
        assertThat(task).as("more work").isNotNull();
        task.run();
    }

    @BeforeEach
    void open() throws Exception {
        source = Files.writeString(disk.resolve("sum.t"), COUNTER);
        Files.writeString(disk.resolve("sum.t3m"), "-source sum\n");
        bench = new Bench();
    }

    @AfterEach
    void close() {
        for (Bench each : benches) {
            each.model.open(Optional.empty());
            each.session.close();
        }
        List.copyOf(tasks).forEach(Runnable::run);
    }

    private TranscriptTest test() {
        return new TranscriptTest(disk.resolve("tests/sums.cmd"));
    }

    @Test
    void aCommandIsEditedInsertedOrDeletedAndTheRestIsReplayed() throws Exception {
        TurnNode middle = bench.type("1", "2", "3").parent();

        bench.model.edits.replaceCommand(middle, "5");
        bench.settle();
        assertThat(bench.shownPath()).containsExactly("1 Sum 1. new", "5 Sum 6. changed", "3 Sum 9. changed");
        bench.model.edits.insertCommandBefore(middle, "0");
        bench.settle();
        assertThat(bench.shownPath()).containsExactly("1 Sum 1. new", "0 Sum 1. new", "2 Sum 3. new", "3 Sum 6. new");
        bench.model.edits.deleteCommand(middle);
        bench.settle();
        assertThat(bench.shownPath()).containsExactly("1 Sum 1. new", "3 Sum 4. changed");

        for (int step = 0; step < 3; step++) {
            bench.model.edits.undo();
            bench.settle();
        }
        assertThat(bench.model.store.tree().nodes()).hasSize(4);
        assertThat(new Bench().shownPath()).containsExactly("1 Sum 1. new", "2 Sum 3. new", "3 Sum 6. new");
    }

    @Test
    void textThatIsOlderThanTheSourcesIsReplayedAndNotBlessed() throws Exception {
        TurnNode end = bench.type("1");
        Files.writeString(source, COUNTER.replace("Sum", "Total"));

        bench.model.edits.blessPath(end, test());
        bench.settle();
        assertThat(bench.notice()).contains("older than your sources");
        assertThat(test().script()).doesNotExist();
        assertThat(bench.shownPath()).containsExactly("1 Total 1. changed");

        bench.model.edits.blessPath(end, test());
        bench.settle();
        assertThat(test().blessedFile()).hasContent(">1\nTotal 1.\n>");
        assertThat(bench.shownPath()).containsExactly("1 Total 1. same");

        bench.model.edits.undo();
        bench.settle();
        assertThat(disk.resolve("tests")).isEmptyDirectory();
        assertThat(bench.shownPath()).containsExactly("1 Total 1. changed");
    }

    @Test
    void undoLeavesATranscriptThatHasSinceBeenEditedByHand() throws Exception {
        bench.model.edits.blessPath(bench.type("1"), test());
        bench.settle();
        Files.writeString(test().blessedFile(), "mine");

        bench.model.edits.undo();
        bench.settle();
        assertThat(bench.notice()).contains("sums.txt has changed since");
        assertThat(test().blessedFile()).hasContent("mine");
        assertThat(test().script()).exists();
    }

    @Test
    void aSaveReplaysEverythingOnlyIfTheAuthorWantsThat() throws Exception {
        bench.type("1");
        Files.writeString(source, COUNTER.replace("Sum", "Total"));
        bench.builds.check();
        bench.settle();
        assertThat(bench.model.view.summary.get()).isEqualTo("1 turn, some from an earlier build");
        assertThat(bench.model.view.changes).isEmpty();

        bench.model.replays.onEachSave().set(true);
        Files.writeString(source, COUNTER.replace("Sum", "In all"));
        bench.builds.check();
        bench.settle();
        assertThat(bench.model.view.changes)
                .extracting(TreeViewModel.Listed::detail)
                .containsExactly("“Sum” → “In all”");
    }

    @Test
    void aTranscriptIsPlayedACommandAtATime() throws Exception {
        bench.model.scripts.open(Files.writeString(disk.resolve("tester.txt"), "Hello\n> 4\nSum 4.\n> 5\nSum 9.\n>"));
        bench.settle();
        assertThat(bench.shownPath()).containsExactly("4 Sum 4. new", "5 Sum 9. new");

        for (int turn = 0; turn <= 2; turn++) {
            bench.play(
                    () -> bench.model.live.playTo(bench.model.live.next().orElseThrow(), Route.Stops.AT_BREAKPOINTS));
            assertThat(bench.model.live.here().orElseThrow().turn()).isEqualTo(turn);
        }
        assertThat(bench.model.live.next()).isEmpty();

        bench.model.scripts.open(source);
        bench.settle();
        assertThat(bench.notice()).contains("sum.t", "it has no commands");
    }

    @Test
    void twoWorkbenchesSeeEachOthersTurnsAndADamagedFileOnlyWarns() throws Exception {
        Bench other = new Bench();
        bench.type("1");
        other.type("2");
        bench.type("3");
        assertThat(bench.model.store.tree().nodes()).hasSize(4);
        assertThat(disk.resolve(".tadpole/.gitignore")).hasContent("*");

        Files.write(disk.resolve(".tadpole/sum.playthroughs"), new byte[] {0, 1, 2});
        Bench third = new Bench();
        assertThat(third.notice()).contains("sum.playthroughs.unreadable");
        assertThat(third.session.state().getValue()).isEqualTo(RunState.READY);
        bench.type("4");
        assertThat(new Bench().model.store.tree().nodes()).hasSize(5);
    }

    @Test
    void aTreeThatCannotBeSavedSaysSoAndIsSavedOnceItCan() throws Exception {
        Path obstacle = Files.writeString(disk.resolve(".tadpole"), "");
        bench.type("1");
        assertThat(bench.notice()).contains("could not be saved");

        Files.delete(obstacle);
        bench.type("2");
        assertThat(bench.notices.shown()).isEmpty();
        assertThat(new Bench().model.store.tree().nodes()).hasSize(3);
    }

    @Test
    void longRunsFoldAndEachTurnShowsTheWorstThatFollowsIt() throws Exception {
        bench.type("0", "0", "0", "0", "1", "0", "0");
        bench.type("0", "0", "0", "0", "2");
        Files.writeString(source, COUNTER.replace("<<sum>>", "<<sum == 2 ? 1 / (sum - 2) : sum>>"));
        bench.model.replayAll();
        bench.settle();

        assertThat(bench.model.view.showsChanges.get()).isTrue();
        assertThat(bench.model.view.picture)
                .extracting(TreeViewModel.Branching::row)
                .extracting(row -> row.lane() + " " + row.first().turn() + "+"
                        + row.turns().size() + " " + row.status() + " " + row.beyond())
                .containsExactly(
                        "0 0+1 NEW ERROR",
                        "0 1+3 NEW ERROR",
                        "0 4+1 NEW ERROR",
                        "1 5+1 ERROR SAME",
                        "0 5+1 NEW NEW",
                        "0 6+1 NEW NEW",
                        "0 7+1 NEW SAME");
    }
}
