package tadpole.ui.playthroughs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.Conditions;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.debugger.Route;
import tadpole.debugger.playthrough.ProjectScripts;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.ui.build.Runner;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionModel;
import tadpole.ui.timeline.TimelineViewModel;

/** The open project's playthroughs, as the rest of the workbench sees them. Confined to the UI thread. */
public final class Playthroughs {
    /** What it needs of the workbench. */
    public record Surroundings(
            SessionModel session, Runner runner, TimelineViewModel timeline, Threads threads, Notices notices) {}

    final TreeStore store;
    final Choice choice;
    final ReplayModel replays;
    final LiveRun live;
    final TreeEdits edits;
    final ScriptExchange scripts;
    final TreeViewModel view;
    final Surroundings around;
    private final List<Runnable> revealers = new ArrayList<>();

    /** {@code ownFolder} is for the trees that cannot be kept beside their projects. */
    public Playthroughs(Path ownFolder, Surroundings around) {
        this.around = around;
        store = new TreeStore(ownFolder, around.threads(), around.notices());
        choice = new Choice(store);
        replays = new ReplayModel(store, around);
        live = new LiveRun(store, choice, replays, around, this::reveal);
        edits = new TreeEdits(store, choice, replays, around);
        scripts = new ScriptExchange(store, edits, choice, live, around);
        view = new TreeViewModel(store, choice, live, replays);
    }

    /** Leaves the tree that is open, for that of a project or bare image if one is given. */
    public void open(Optional<Path> game) {
        replays.close();
        live.closed();
        edits.close();
        view.close();
        store.open(game);
        store.whenReady(live::opened);
    }

    void whenRevealed(Runnable revealer) {
        revealers.add(revealer);
    }

    void reveal() {
        revealers.forEach(Runnable::run);
    }

    /** The project's tests and scripts. */
    public ObservableValue<List<Path>> scriptFiles() {
        return store.scripts().map(ProjectScripts::files);
    }

    /** Reads the tests and scripts again, since one may have changed. */
    public void refresh() {
        store.refresh(() -> {});
    }

    public void playScript(Path file) {
        scripts.play(file);
    }

    public void rebuildAndResume() {
        live.resume(conditions -> conditions);
    }

    /** Plays the run's commands again on the kind of screen that the author has now chosen. */
    public void resumeOnUsualScreen() {
        live.resume(conditions -> conditions.player() == Conditions.Player.SCRIPT
                ? conditions
                : new Conditions(around.session().usualConditions().player(), conditions.seed()));
    }

    /** Plays commands from the start of the game, with breakpoints live. The standard random numbers are those of {@code -S}. */
    public void play(List<String> commands, boolean standardRandom) {
        store.whenReady(() -> {
            TurnNode end = store.tree()
                    .path(
                            standardRandom
                                    ? Conditions.STANDARD
                                    : around.session().usualConditions(),
                            movesOf(commands));
            store.changed();
            live.playTo(end, Route.Stops.AT_BREAKPOINTS);
        });
    }

    /** Adds a labelled path, with the standard random numbers. */
    public void keep(List<String> commands, String label) {
        store.whenReady(() -> {
            edits.keep(Conditions.STANDARD, movesOf(commands), label);
            view.showsChanges.set(false);
            reveal();
        });
    }

    private static List<Move> movesOf(List<String> commands) {
        return Stream.concat(Stream.of(Move.OPENING), commands.stream().map(Move::of))
                .toList();
    }

    /** Plays the shortest path that is known to end in a room. Returns false if there is none. */
    public boolean playToRoom(String symbol) {
        Optional<TurnNode> nearest = store.tree().nodes().stream()
                .filter(node -> node.latest() != null
                        && node.latest().sequel() == Reply.Sequel.PROMPT
                        && node.latest().aftermath().room().equals(symbol))
                .min(Comparator.comparing((TurnNode node) -> !replays.isCurrent(node))
                        .thenComparing(TurnNode::turn));
        nearest.ifPresent(node -> live.playTo(node, Route.Stops.AT_BREAKPOINTS));
        return nearest.isPresent();
    }

    /** Builds, replays every turn, and shows what has changed. */
    void replayAll() {
        live.withdrawOffer();
        reveal();
        replays.replayAll(() -> {
            if (!view.showFirstChange()) {
                around.notices().show(Notice.info("Replayed. Nothing has changed."));
            }
        });
    }
}
