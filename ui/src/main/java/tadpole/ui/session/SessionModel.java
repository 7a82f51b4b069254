package tadpole.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Ending;
import tadpole.debugger.FrameView;
import tadpole.debugger.GameInfo;
import tadpole.debugger.InputKind;
import tadpole.debugger.Launch;
import tadpole.debugger.LogEntry;
import tadpole.debugger.PlayedTurn;
import tadpole.debugger.Recording;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.debugger.StopReason;
import tadpole.debugger.moment.Moment;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;

/** The open game and the commands that move it. Confined to the UI thread. */
public final class SessionModel implements AutoCloseable {
    private final SessionFactory factory;
    private final Threads threads;
    private final Notices.Slot openingNotice;
    private final Notices.Slot gameNotice;
    private final Notices.Slot runNotice;
    private final Notices.Slot divergenceNotice;
    private final List<GameObserver> observers = new ArrayList<>();

    private final ObjectProperty<Optional<GameInfo>> game = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<RunState> state = new SimpleObjectProperty<>(RunState.NO_GAME);
    private final ObjectProperty<Optional<Stop>> stop = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<FrameView>> selectedFrame = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Inspection>> inspection = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty inPast = new SimpleBooleanProperty();
    private final BooleanProperty canTravel = new SimpleBooleanProperty();
    private final StringProperty status = new SimpleStringProperty("No game is open.");

    private @Nullable Connection connection;
    private int latestOpening;
    private InputKind awaited = InputKind.LINE;
    private Launch.Display display = Launch.Display.HTML;

    private long seed = Conditions.FIRST_SEED;

    private record Connection(String build, DebugSession session, EventRelay relay, Launch launch) {
        void close() {
            relay.disconnect();
            session.close();
        }
    }

    public SessionModel(SessionFactory factory, Threads threads, Notices notices) {
        this.factory = factory;
        this.threads = threads;
        openingNotice = notices.newSlot();
        gameNotice = notices.newSlot();
        runNotice = notices.newSlot();
        divergenceNotice = notices.newSlot();
    }

    /** Passes through empty whenever a game is replaced, even by itself. */
    public ObservableValue<Optional<GameInfo>> game() {
        return game;
    }

    public ObservableValue<RunState> state() {
        return state;
    }

    public ObservableValue<Optional<Stop>> stop() {
        return stop;
    }

    /** The line of the stop, whichever frame is selected. */
    public ObservableValue<Optional<SourceLocation>> stopLocation() {
        return stop.map(at -> currentFrame().map(FrameView::location));
    }

    /** Present only during a stop. */
    public ObservableValue<Optional<FrameView>> selectedFrame() {
        return selectedFrame;
    }

    /** Present during a stop, and while the game waits for the player. */
    public ObservableValue<Optional<Inspection>> inspection() {
        return inspection;
    }

    /** Whether the run has been further than its latest stop. It holds steady during a step. */
    public ObservableValue<Boolean> inPast() {
        return inPast;
    }

    /** Whether there is a run to go back in: at a stop, at the prompt, or after the game has come to its own end. */
    public ObservableValue<Boolean> canTravel() {
        return canTravel;
    }

    /** Has every pane fetch its values again, because the user may have changed the game. */
    public void edited() {
        inspection.set(inspection.get().map(Inspection::edited));
    }

    /** A sentence about what the game is doing. */
    public ObservableValue<String> status() {
        return status;
    }

    /** What the game last asked for. */
    public InputKind awaited() {
        return awaited;
    }

    public Optional<DebugSession> service() {
        return Optional.ofNullable(connection).map(Connection::session);
    }

    public boolean debuggable() {
        return game.get().filter(GameInfo::debuggable).isPresent();
    }

    /** The innermost frame that has source, which is where an author thinks the game is. */
    public Optional<FrameView> currentFrame() {
        return stop.get().flatMap(at -> at.frames().stream()
                .filter(frame -> frame.location() != null)
                .findFirst()
                .or(() -> at.frames().stream().findFirst()));
    }

    public void observe(GameObserver observer) {
        observers.add(observer);
    }

    /** Says what kind of interpreter the games that are opened from now on will find themselves in. */
    public void setDisplay(Launch.Display newDisplay) {
        display = newDisplay;
    }

    /** Likewise, says which random numbers they get. */
    public void setSeed(long newSeed) {
        seed = newSeed;
    }

    /** Those of a game that is opened without any. */
    public Conditions usualConditions() {
        return Conditions.of(display == Launch.Display.HTML ? Conditions.Player.HTML : Conditions.Player.TEXT, seed);
    }

    /** How the open game was opened. */
    public Optional<Launch> launch() {
        return Optional.ofNullable(connection).map(Connection::launch);
    }

    /** The {@link BuildStamp} of the open game's image, as it was when that was read. */
    public String build() {
        return connection == null ? "" : connection.build();
    }

    /** Loads a game in the background. If that fails, a notice says why and the open game stays as it is. */
    public void open(Path image) {
        open(Launch.of(image), () -> {}, session -> {});
    }

    /** Once the game has loaded, runs {@code beforeReplacing}, makes it the open game, and hands it to {@code then}. */
    public void open(Launch launch, Runnable beforeReplacing, Consumer<DebugSession> then) {
        int opening = ++latestOpening;
        var relay = new EventRelay(threads.paced(), new StateChanges(), new Broadcast());
        Launch onScreen = launch.conditions() != null
                ? launch
                : launch.withDisplay(display).withConditions(usualConditions());
        threads.inBackground(
                () -> new Connection(BuildStamp.of(launch.image()), factory.open(onScreen, relay), relay, onScreen),
                opened -> {
                    if (opening == latestOpening) {
                        beforeReplacing.run();
                        if (launch.conditions() != null || display == onScreen.display()) {
                            connect(opened);
                            then.accept(opened.session());
                        } else {
                            // The game's remembered choices have only now been restored.
                            opened.close();
                            open(launch, () -> {}, then);
                        }
                    } else {
                        opened.close();
                    }
                },
                failure -> openingNotice.show(Notice.error(
                                failure instanceof DebugException
                                        ? Failures.describe(failure)
                                        : launch.image() + ": " + Failures.describe(failure))
                        .passing()));
    }

    /** Starts the game, or lets it go on from a stop. */
    public void go() {
        if (state.get() == RunState.STOPPED) {
            service().ifPresent(DebugSession::resume);
        } else if (!state.get().live()) {
            restart();
        }
    }

    /** Steps from a stop. Before the game has started, goes to its first line. */
    public void step(StepKind kind) {
        if (state.get() == RunState.STOPPED) {
            service().ifPresent(session -> session.step(kind));
        } else if (!state.get().live()) {
            service().ifPresent(session -> session.start(true));
        }
    }

    /** Tells the observers that the game has been played to some turn with its breakpoints silent. */
    public void caughtUp() {
        observers.forEach(GameObserver::caughtUp);
    }

    public void pause() {
        service().ifPresent(DebugSession::pause);
    }

    public void terminate() {
        service().ifPresent(DebugSession::terminate);
    }

    public void restart() {
        service().ifPresent(session -> session.start(false));
    }

    /** Answers the game's request for input. At a stop in the past, this starts a new branch. */
    public void sendInput(String text) {
        if (state.get() == RunState.WAITING || (state.get() == RunState.STOPPED && inPast.get())) {
            enter(RunState.RUNNING, "Running.");
            service().ifPresent(session -> session.sendInput(text));
        }
    }

    public void selectFrame(FrameView frame) {
        if (stop.get().isPresent()) {
            inspection.set(inspection.get().map(now -> now.inFrame(frame.index())));
            selectedFrame.set(Optional.of(frame));
        }
    }

    @Override
    public void close() {
        latestOpening++;
        if (connection != null) {
            connection.close();
            connection = null;
        }
        enter(RunState.NO_GAME, "No game is open.");
        game.set(Optional.empty());
        List.of(openingNotice, gameNotice, runNotice, divergenceNotice).forEach(Notices.Slot::clear);
    }

    private void connect(Connection opened) {
        close();
        connection = opened;
        GameInfo info = opened.session().game();
        game.set(Optional.of(info));
        enter(RunState.READY, "Press F5 to run " + info.image().getFileName() + ".");
        if (!info.debuggable()) {
            gameNotice.show(Notice.info(info.image().getFileName()
                    + " is a release build. It plays, but it records no source lines to step through."
                    + " To debug it, open its project (.t3m) instead."));
        }
    }

    private void enter(RunState next, String description) {
        if (next != RunState.RUNNING && next != RunState.STOPPED) {
            inPast.set(false);
        }
        canTravel.set(next == RunState.STOPPED || next == RunState.WAITING);
        inspection.set(Optional.empty());
        selectedFrame.set(Optional.empty());
        stop.set(Optional.empty());
        status.set(description);
        state.set(next);
    }

    private void inspect(StopId id, int frame) {
        inspection.set(service().map(service -> new Inspection(service, id, frame, 0)));
    }

    private final class StateChanges implements DebugListener {
        @Override
        public void running() {
            runNotice.clear();
            enter(RunState.RUNNING, "Running.");
        }

        @Override
        public void inputRequested(InputKind kind) {
            awaited = kind;
            enter(RunState.WAITING, kind == InputKind.KEY ? "The game waits for a key." : "The game waits for input.");
            observers.forEach(observer -> observer.inputRequested(kind));
        }

        @Override
        public void stepAwaitsInput() {
            if (state.get() == RunState.WAITING) {
                status.set("The game waits for input, and your step goes on after it. Pause cancels the step.");
            }
        }

        @Override
        public void idle(StopId id) {
            // Input that was typed ahead may have answered the prompt already.
            if (state.get() == RunState.WAITING) {
                inspect(id, 0);
            }
        }

        @Override
        public void branched(Recording abandoned) {
            inPast.set(false);
            observers.forEach(observer -> observer.branched(abandoned));
        }

        @Override
        public void diverged(String description) {
            inPast.set(false);
            divergenceNotice.show(Notice.warning(description).passing());
        }

        @Override
        public void stopped(Stop at) {
            inPast.set(at.inPast());
            enter(RunState.STOPPED, at.description());
            stop.set(Optional.of(at));
            inspect(at.id(), currentFrame().map(FrameView::index).orElse(0));
            selectedFrame.set(currentFrame());
            if (at.reason() == StopReason.ERROR) {
                runNotice.show(Notice.error(at.description()));
            }
        }

        @Override
        public void ended(Ending ending) {
            enter(RunState.ENDED, ending.message());
            canTravel.set(ending.kind() != Ending.Kind.TERMINATED);
            runNotice.clear();
            if (ending.kind() == Ending.Kind.FAILED) {
                runNotice.show(Notice.error(ending.message()));
            }
        }
    }

    private final class Broadcast implements GameObserver {
        @Override
        public void started() {
            inPast.set(false);
            divergenceNotice.clear();
            observers.forEach(GameObserver::started);
        }

        @Override
        public void shown(List<Shown> events) {
            observers.forEach(observer -> observer.shown(events));
        }

        @Override
        public void printedByEdit(String text) {
            observers.forEach(observer -> observer.printedByEdit(text));
        }

        @Override
        public void retracted(int firstEvent) {
            observers.forEach(observer -> observer.retracted(firstEvent));
        }

        @Override
        public void futureDiscarded(Moment present) {
            observers.forEach(observer -> observer.futureDiscarded(present));
        }

        @Override
        public void searching(double fraction) {
            observers.forEach(observer -> observer.searching(fraction));
        }

        @Override
        public void played(List<PlayedTurn> turns) {
            observers.forEach(observer -> observer.played(turns));
        }

        @Override
        public void logged(List<LogEntry> entries) {
            observers.forEach(observer -> observer.logged(entries));
        }
    }
}
