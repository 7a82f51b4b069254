package tadpole.ui.map;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.Atlas;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Launch;
import tadpole.debugger.Snapshot;
import tadpole.debugger.chart.MapLayout;
import tadpole.ui.build.GameImage;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionFactory;
import tadpole.ui.session.SessionModel;

/**
 * Keeps up with the world of the open game, while the pane can be seen: that of the run wherever it stands, or else that of
 * the latest build's opening. Confined to the UI thread.
 */
public final class WorldWatcher {
    private static final String NO_GAME = "Open a game to see its map.";

    /** Which state of the game is on show. */
    enum Moment {
        OPENING,
        /** The opening of a build that is newer than the open game. */
        NEWER_BUILD,
        RUN
    }

    /** A survey, with what it was made from. */
    record Sight(Atlas atlas, Snapshot state, Moment moment, Atlas.Survey survey, MapLayout layout) {}

    private final SessionModel session;
    private final SessionFactory sessions;
    private final Threads threads;
    private final LatestOnly<Sight> readings;
    private final BooleanProperty showing = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Sight>> sight = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty placeholder = new SimpleStringProperty(NO_GAME);

    /** Rooms keep the places that they have at the opening, however the exits change in play. */
    private Optional<CompletableFuture<Sight>> opening = Optional.empty();

    private Optional<Inspection> followed = Optional.empty();
    private Optional<Launch> newerBuild = Optional.empty();
    private Optional<CompletableFuture<DebugSession>> newerGame = Optional.empty();

    /**
     * This must be made before the panes that evaluate watches. Capturing a state ends the objects that watches have made, so
     * it has to be the first to hear of each stop.
     */
    public WorldWatcher(SessionModel session, SessionFactory sessions, Threads threads) {
        this.session = session;
        this.sessions = sessions;
        this.threads = threads;
        readings = new LatestOnly<>(threads, seen -> sight.set(Optional.of(seen)), this::fail);
        session.inspection().subscribe(() -> session.inspection().getValue().ifPresent(this::follow));
        session.game().subscribe(game -> forgetGame());
        session.state().subscribe(state -> refreshWithoutRun());
        showing.subscribe(isShown -> {
            if (isShown) {
                session.edited();
                refreshWithoutRun();
                if (sight.get().isEmpty() && session.state().getValue() == RunState.RUNNING) {
                    showOpening();
                }
            }
        });
    }

    BooleanProperty showing() {
        return showing;
    }

    ObservableValue<Optional<Sight>> sight() {
        return sight;
    }

    /** What the pane says while there is nothing to see. */
    ObservableValue<String> placeholder() {
        return placeholder;
    }

    /** Hears of a new build. The open game may stay an older one, as it does while it has a run, even one that has ended. */
    public void built(GameImage image) {
        closeNewerGame();
        newerBuild = Optional.of(image)
                .filter(built -> !built.stamp().equals(session.build()))
                .map(GameImage::launch);
        refreshWithoutRun();
    }

    private void forgetGame() {
        readings.forget();
        closeNewerGame();
        newerBuild = Optional.empty();
        opening = Optional.empty();
        followed = Optional.empty();
        placeholder.set(session.game().getValue().isPresent() ? "Reading the game's rooms…" : NO_GAME);
        sight.set(Optional.empty());
    }

    private void fail(Throwable failure) {
        placeholder.set(Failures.describe(failure));
        sight.set(Optional.empty());
    }

    private void follow(Inspection game) {
        // Choosing another frame changes nothing in the world.
        boolean isSeen = followed.filter(last -> last.service().equals(game.service())
                        && last.stop().equals(game.stop())
                        && last.edits() == game.edits())
                .isPresent();
        if (showing.get() && !isSeen) {
            followed = Optional.of(game);
            Atlas atlas = game.service().atlas();
            threads.whenDone(
                    atlas.capture(game.stop()),
                    state -> {
                        if (session.service().equals(Optional.of(game.service()))
                                && session.state().getValue().live()) {
                            readings.ask(() -> openingOf(atlas).thenCompose(first -> later(first, state)));
                        }
                    },
                    movedOn -> {});
        }
    }

    private void refreshWithoutRun() {
        RunState state = session.state().getValue();
        if (!showing.get() || state == RunState.NO_GAME || state.live()) {
            return;
        }
        if (newerBuild.isPresent()) {
            Launch launch = newerBuild.get();
            readings.ask(() -> newerGame(launch).thenCompose(game -> read(game.atlas(), Moment.NEWER_BUILD)));
        } else {
            showOpening();
        }
    }

    private void showOpening() {
        session.service().ifPresent(service -> readings.ask(() -> openingOf(service.atlas())));
    }

    private CompletableFuture<Sight> openingOf(Atlas atlas) {
        if (opening.isEmpty()) {
            opening = Optional.of(read(atlas, Moment.OPENING));
        }
        return opening.get();
    }

    private static CompletableFuture<Sight> read(Atlas atlas, Moment moment) {
        return atlas.opening().thenCompose(state -> atlas.survey(state)
                .thenApplyAsync(survey -> new Sight(atlas, state, moment, survey, MapLayout.of(survey.map()))));
    }

    private static CompletableFuture<Sight> later(Sight first, Snapshot state) {
        return first.atlas().survey(state).thenApplyAsync(survey -> {
            MapLayout layout = first.layout().suits(survey.map()) ? first.layout() : MapLayout.of(survey.map());
            return new Sight(first.atlas(), state, Moment.RUN, survey, layout);
        });
    }

    private CompletableFuture<DebugSession> newerGame(Launch launch) {
        if (newerGame.isEmpty()) {
            newerGame = Optional.of(CompletableFuture.supplyAsync(
                    () -> sessions.open(launch, new DebugListener() {}), threads.background()));
        }
        return newerGame.get();
    }

    private void closeNewerGame() {
        if (newerGame.isPresent()) {
            readings.forget();
            threads.whenDone(newerGame.get(), DebugSession::close, neverOpened -> {});
            newerGame = Optional.empty();
        }
    }
}
