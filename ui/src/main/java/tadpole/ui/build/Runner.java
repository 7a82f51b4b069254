package tadpole.ui.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.Conditions;
import tadpole.debugger.GameInfo;
import tadpole.debugger.InputKind;
import tadpole.debugger.Launch;
import tadpole.debugger.Move;
import tadpole.debugger.Route;
import tadpole.debugger.StepKind;
import tadpole.ui.common.Guards;
import tadpole.ui.common.Threads;
import tadpole.ui.project.ProjectModel;
import tadpole.ui.session.BuildStamp;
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
    private final List<Runnable> playObservers = new ArrayList<>();

    /** Counts requests, so that a later one takes the place of one that still waits for its build. */
    private int latest;

    public Runner(ProjectModel project, BuildModel builds, SessionModel session, Guards saving, Threads threads) {
        this.project = project;
        this.builds = builds;
        this.session = session;
        this.saving = saving;
        this.threads = threads;

        project.file().subscribe(file -> latest++);
        project.whenChanged(() -> prepare(false));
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
            if (request == latest
                    && (state == RunState.NO_GAME || state == RunState.READY)
                    && !session.build().equals(built.stamp())) {
                session.open(built.image().launch(), () -> {}, opened -> {});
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

    /** Plays a route from the start of the game. {@code starting} is run just before. */
    public void play(Conditions conditions, Route route, Runnable starting) {
        withGame(() -> conditions, displayFor(conditions, route.moves()), () -> {
            starting.run();
            session.service().ifPresent(service -> service.play(route));
            announcePlay();
        });
    }

    /** A plain interpreter takes a dialog's answer only from a script, which the debugger's autopilot is not. */
    private static Launch.Display displayFor(Conditions conditions, List<Move> moves) {
        boolean hasDialogs = moves.stream()
                .flatMap(move -> move.answers().stream())
                .anyMatch(answer -> answer.kind() == InputKind.BUTTON || answer.kind() == InputKind.FILE);
        return conditions.player() == Conditions.Player.HTML || hasDialogs ? Launch.Display.HTML : Launch.Display.TEXT;
    }

    /** Saves and builds, or looks at a bare image anew. Nothing is handed on if that fails. */
    public void withImage(Consumer<GameImage> then) {
        if (project.isOpen().getValue()) {
            saving.ifAllAgree(() -> builds.build(BuildMode.DEBUG, false, built -> then.accept(built.image())));
        } else {
            session.game()
                    .getValue()
                    .map(GameInfo::image)
                    .ifPresent(file -> threads.inBackground(
                            () -> new GameImage(Launch.of(file), BuildStamp.of(file)), then, failure -> {}));
        }
    }

    /** What the latest debug build gave, or the bare image that is open. */
    public ObservableValue<Optional<GameImage>> latestImage() {
        return project.isOpen()
                .flatMap(isProject -> isProject
                        ? builds.latest()
                        : session.game()
                                .map(game ->
                                        game.map(open -> new GameImage(Launch.of(open.image()), session.build()))));
    }

    private void withCurrentGame(Runnable start) {
        withGame(session::usualConditions, displayFor(session.usualConditions(), List.of()), start);
    }

    private void withGame(Supplier<Conditions> conditions, Launch.Display display, Runnable start) {
        int request = ++latest;
        withImage(image -> {
            if (request != latest) {
                return;
            }
            Launch launch = image.launch().withDisplay(display).withConditions(conditions.get());
            // A bare image that has been deleted can still be played.
            boolean isSameBuild = image.stamp().isEmpty() || session.build().equals(image.stamp());
            if (isSameBuild && session.launch().equals(Optional.of(launch))) {
                start.run();
            } else {
                session.open(launch, () -> {}, opened -> start.run());
            }
        });
    }

    /** For a game that someone else has let go on. */
    public void announcePlay() {
        playObservers.forEach(Runnable::run);
    }
}
