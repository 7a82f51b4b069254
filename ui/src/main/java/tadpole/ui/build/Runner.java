package tadpole.ui.build;

import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Launch;
import tadpole.debugger.Recording;
import tadpole.debugger.StepKind;
import tadpole.ui.build.BuildModel.Built;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Guards;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.project.ProjectModel;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;
import tadpole.vm.make.BuildMode;

/**
 * Starts runs. With a project open, each begins from the sources as they stand; a build that fails leaves the old run
 * as it is. Confined to the UI thread.
 */
public final class Runner {
    private final ProjectModel project;
    private final BuildModel builds;
    private final SessionModel session;
    private final Guards saving;
    private final Threads threads;
    private final Notices notices;
    private final List<Runnable> playObservers = new ArrayList<>();
    private Optional<FileTime> loaded = Optional.empty();

    /** Counts requests, so that a later one takes the place of one that still waits for its build. */
    private int latest;

    public Runner(
            ProjectModel project,
            BuildModel builds,
            SessionModel session,
            Guards saving,
            Threads threads,
            Notices notices) {
        this.project = project;
        this.builds = builds;
        this.session = session;
        this.saving = saving;
        this.threads = threads;
        this.notices = notices;
        project.file().subscribe(file -> latest++);
        project.whenChanged(() -> prepare(false));
        session.game().subscribe(game -> loaded = Optional.empty());
    }

    /** Tells an observer whenever the user starts the game or lets it go on. */
    public void whenAskedToPlay(Runnable observer) {
        playObservers.add(observer);
    }

    /** Saves and builds for debugging. */
    public void build(boolean fromScratch) {
        saving.ifAllAgree(() -> prepare(fromScratch));
    }

    /** Builds what is on the disk, and loads it unless that would take a run away. */
    public void prepare(boolean fromScratch) {
        int request = latest;
        builds.build(BuildMode.DEBUG, fromScratch, built -> {
            RunState state = session.state().getValue();
            if (request == latest && (state == RunState.NO_GAME || state == RunState.READY) && !isLoaded(built)) {
                load(built, Launch.of(built.result()), opened -> {});
            }
        });
    }

    /** Starts the game, or lets it go on from a stop. */
    public void go() {
        if (session.state().getValue().live()) {
            session.go();
            announcePlay();
        } else {
            restart();
        }
    }

    public void restart() {
        withCurrentGame(() -> {
            session.restart();
            announcePlay();
        });
    }

    /** Steps from a stop. Before the game has started, goes to its first line. */
    public void step(StepKind kind) {
        if (session.state().getValue().live()) {
            session.step(kind);
        } else {
            withCurrentGame(() -> session.step(kind));
        }
    }

    /** Builds, or reads a bare image anew, and plays the new game up to where the run stands. */
    public void rebuildAndResume() {
        if (project.isOpen().getValue()) {
            afterBuilding(built -> withRecording(
                    recording -> load(built, resuming(Launch.of(built.result()), recording), this::startResumed)));
        } else {
            session.game()
                    .getValue()
                    .ifPresent(game -> withRecording(recording ->
                            session.open(resuming(Launch.of(game.image()), recording), () -> {}, this::startResumed)));
        }
    }

    /** The sources alone decide what a rebuilt game does, even if they gave the same image again. */
    private static Launch resuming(Launch launch, Recording recording) {
        return recording.equals(Recording.EMPTY) ? launch : launch.withRecording(recording);
    }

    private void startResumed(DebugSession opened) {
        opened.start(false);
        announcePlay();
    }

    private void withRecording(Consumer<Recording> then) {
        int request = latest;
        session.service()
                .ifPresentOrElse(
                        old -> threads.whenDone(
                                recordingOf(old),
                                recording -> {
                                    if (request == latest) {
                                        then.accept(recording);
                                    }
                                },
                                failure -> notices.show(
                                        Notice.error("The run could not be resumed: " + Failures.describe(failure))
                                                .passing())),
                        () -> then.accept(Recording.EMPTY));
    }

    /** The new game has only the turns up to here, so any later ones are kept as a branch. */
    private static CompletableFuture<Recording> recordingOf(DebugSession old) {
        old.timeline().branchHere();
        return old.timeline().recording();
    }

    private void withCurrentGame(Runnable start) {
        if (!project.isOpen().getValue()) {
            start.run();
            return;
        }
        afterBuilding(built -> {
            if (isLoaded(built)) {
                start.run();
            } else {
                load(built, Launch.of(built.result()), opened -> start.run());
            }
        });
    }

    private void afterBuilding(Consumer<Built> then) {
        int request = ++latest;
        saving.ifAllAgree(() -> builds.build(BuildMode.DEBUG, false, built -> {
            if (request == latest) {
                then.accept(built);
            }
        }));
    }

    private boolean isLoaded(Built built) {
        return loaded.equals(built.written());
    }

    private void load(Built built, Launch launch, Consumer<DebugSession> then) {
        session.open(launch, () -> {}, opened -> {
            // A game that was given a recording plays it at its first start only, so it serves for restarts too.
            loaded = built.written();
            then.accept(opened);
        });
    }

    private void announcePlay() {
        playObservers.forEach(Runnable::run);
    }
}
