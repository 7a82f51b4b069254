package tadpole.ui.playthroughs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugSession;
import tadpole.debugger.InputKind;
import tadpole.debugger.Launch;
import tadpole.debugger.Move;
import tadpole.debugger.PlayedTurn;
import tadpole.debugger.Recording;
import tadpole.debugger.Route;
import tadpole.debugger.Stop;
import tadpole.debugger.playthrough.Follower;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.debugger.transcript.Wording;
import tadpole.ui.build.Runner;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;
import tadpole.ui.timeline.TimelineViewModel;

/** The author's own run: puts each of its turns in the tree, and takes it to any turn of the tree. Confined to the UI thread. */
final class LiveRun {
    /** {@code textsBefore} has the texts that the turns had, if a rebuilt game is being resumed. */
    private record Journey(List<TurnNode> turns, Route.Stops stops, Map<TurnNode, String> textsBefore) {}

    private final TreeStore store;
    private final Choice choice;
    private final SessionModel session;
    private final Runner runner;
    private final TimelineViewModel timeline;
    private final ReplayModel replays;
    private final Threads threads;
    private final Notices.Slot notice;
    private final Runnable revealPane;
    private @Nullable Follower follower;
    private int lastTurn = -1;

    /** What the next run is about to play. */
    private @Nullable Journey planned;

    /** What this run is playing, until it first stands still. */
    private @Nullable Journey underWay;

    LiveRun(
            TreeStore store,
            Choice choice,
            ReplayModel replays,
            Playthroughs.Surroundings around,
            Runnable revealPane) {
        this.store = store;
        this.choice = choice;
        this.replays = replays;
        this.revealPane = revealPane;
        session = around.session();
        runner = around.runner();
        timeline = around.timeline();
        threads = around.threads();
        notice = around.notices().newSlot();
        session.observe(new GameObserver() {
            @Override
            public void started() {
                Launch launch = session.launch().orElseThrow();
                String build = session.build();
                notice.clear();
                store.whenReady(() -> begin(Objects.requireNonNull(launch.conditions()), build));
            }

            @Override
            public void played(List<PlayedTurn> turns) {
                store.whenReady(() -> follow(turns));
            }
        });
        session.state().subscribe(this::stateChanged);
        timeline.currentTurn().subscribe(() -> {
            here().filter(node -> session.inPast().getValue() && !isAboutToTypeChosen(node))
                    .ifPresent(choice::choose);
            store.announce();
        });
    }

    private boolean isAboutToTypeChosen(TurnNode here) {
        return session.stop().getValue().filter(Stop::isVisitToPrompt).isPresent()
                && choice.turn()
                        .getValue()
                        .map(TurnNode::parent)
                        .filter(here::equals)
                        .isPresent();
    }

    /** The project's tree has been read. */
    void opened() {
        session.setSeed(store.tree().usualSeed());
        TurnNode left = store.tree().leftAt();
        if (left != null && left.turn() > 0 && !session.state().getValue().live()) {
            notice.show(Notice.info("You left off at " + Captions.of(left) + ".")
                    .offering("Resume There", () -> playTo(left, Route.Stops.NOWHERE)));
        }
    }

    /** The author has turned to something else than resuming. */
    void withdrawOffer() {
        notice.clear();
    }

    void closed() {
        follower = null;
        planned = null;
        underWay = null;
        notice.clear();
    }

    private void begin(Conditions conditions, String build) {
        follower = new Follower(store.tree(), conditions, build);
        follower.expect(planned == null ? List.of() : planned.turns());
        underWay = planned;
        planned = null;
        lastTurn = -1;
    }

    private void follow(List<PlayedTurn> turns) {
        Follower following = follower;
        if (following != null) {
            TurnNode last = null;
            for (PlayedTurn turn : turns) {
                last = following.played(turn);
                lastTurn = turn.number();
            }
            Optional.ofNullable(last).ifPresent(choice::choose);
            session.setSeed(store.tree().usualSeed());
            store.changed();
        }
    }

    /** The turn that the game is in, or has just finished. */
    Optional<TurnNode> here() {
        RunState state = session.state().getValue();
        if (follower == null || !(state.live() || session.canTravel().getValue())) {
            return Optional.empty();
        }
        return Optional.ofNullable(follower.nodeOfTurn(
                session.inPast().getValue() ? timeline.currentTurn().getValue().intValue() : lastTurn));
    }

    boolean isAt(TurnNode node) {
        return here().filter(node::equals).isPresent();
    }

    private void stateChanged(RunState state) {
        store.announce();
        if (state == RunState.WAITING || state == RunState.STOPPED || state == RunState.ENDED) {
            here().ifPresent(this::arrivedAt);
        }
    }

    private void arrivedAt(TurnNode node) {
        Journey journey = underWay;
        underWay = null;
        if (journey != null && journey.stops() != Route.Stops.AT_BREAKPOINTS) {
            session.caughtUp();
        }
        if (follower != null && !follower.givesText()) {
            replays.refresh(node);
        } else if (journey != null && !journey.textsBefore().isEmpty()) {
            compare(node.path(), journey.textsBefore());
        }
        if (journey != null && journey.stops() == Route.Stops.BEFORE_LAST_MOVE) {
            choice.choose(journey.turns().get(journey.turns().size() - 1));
        }
    }

    private void compare(List<TurnNode> turns, Map<TurnNode, String> textsBefore) {
        List<TurnNode> changed = turns.stream()
                .filter(turn -> !Wording.agree(textsBefore.getOrDefault(turn, turn.text()), turn.text()))
                .toList();
        if (changed.isEmpty()) {
            notice.show(Notice.info("Resumed. Every turn's text is as it was before."));
        } else {
            notice.show(Notice.info("Resumed. The text has changed in " + Captions.count(changed.size(), "turn")
                    + ", first at " + Captions.of(changed.get(0)) + "."));
            choice.choose(changed.get(0));
            revealPane.run();
        }
    }

    /** Goes on from where the game waits, if that is on the way and the sources have not changed. Otherwise starts afresh. */
    void playTo(TurnNode end, Route.Stops stops) {
        notice.clear();
        runner.withImage(image -> {
            List<TurnNode> path = end.path();
            TurnNode from = here().filter(node ->
                            node.turn() < end.turn() && path.get(node.turn()).equals(node))
                    .orElse(null);
            if (from != null
                    && follower != null
                    && waitsForCommand()
                    && session.build().equals(image.stamp())) {
                List<TurnNode> rest = path.subList(from.turn() + 1, path.size());
                follower.expect(rest);
                session.service()
                        .ifPresent(service -> service.play(
                                new Route(rest.stream().map(TurnNode::move).toList(), stops, end.leadsIntoScript())));
                runner.announcePlay();
            } else {
                playFromStart(end, stops, Map.of());
            }
        });
    }

    private boolean waitsForCommand() {
        return session.state().getValue() == RunState.WAITING && session.awaited() == InputKind.LINE;
    }

    private void playFromStart(TurnNode end, Route.Stops stops, Map<TurnNode, String> texts) {
        runner.play(
                end.conditions(),
                new Route(end.moves(), stops, end.leadsIntoScript()),
                () -> planned = new Journey(end.path(), stops, texts));
    }

    /** The turn of the shown path that comes after the game's. */
    Optional<TurnNode> next() {
        List<TurnNode> path = choice.path();
        int index = here().filter(path::contains).map(node -> node.turn() + 1).orElse(0);
        return index < path.size() ? Optional.of(path.get(index)) : Optional.empty();
    }

    /** Stops at the prompt with the turn's command about to be typed. If this run has the turn, it goes back there. */
    void debug(TurnNode node) {
        runner.withImage(image -> {
            boolean isInRun = follower != null
                    && session.build().equals(image.stamp())
                    && timeline.goToTurn(follower.turnOf(node));
            if (!isInRun) {
                playFromStart(node, Route.Stops.BEFORE_LAST_MOVE, Map.of());
            }
        });
    }

    void startWithNewSeed() {
        // Nine digits are easily told apart, and typed.
        long seed = ThreadLocalRandom.current().nextLong(1_000_000_000);
        runner.play(Conditions.of(session.usualConditions().player(), seed), Route.of(List.of(Move.OPENING)), () -> {});
    }

    /** Plays the rebuilt game to where the run stands, or last stood. {@code adapt} may change the conditions. */
    void resume(UnaryOperator<Conditions> adapt) {
        Optional<DebugSession> old = session.service().filter(service -> here().isPresent());
        threads.whenDone(
                old.map(service -> service.timeline().recording().thenApply(Recording::midTurn))
                        .orElse(CompletableFuture.completedFuture(false)),
                midTurn -> store.whenReady(() -> here().or(
                                () -> Optional.ofNullable(store.tree().leftAt()))
                        .ifPresentOrElse(
                                node -> resumeAt(node, adapt.apply(node.conditions()), midTurn), runner::restart)),
                failure -> notice.show(Notice.error("The run could not be resumed: " + Failures.describe(failure))
                        .passing()));
    }

    /** An edit in the middle of a turn was most likely a try at the fix that is now in the sources, and is left out. */
    private void resumeAt(TurnNode last, Conditions conditions, boolean midTurn) {
        Map<TurnNode, String> texts = new HashMap<>();
        TurnNode copy = null;
        for (TurnNode node : last.path()) {
            copy = store.tree().turnLike(node, copy, conditions, node.move().withoutEdits());
            if (node.latest() != null) {
                texts.put(copy, node.text());
            }
        }
        store.changed();
        playFromStart(Objects.requireNonNull(copy), midTurn ? Route.Stops.IN_LAST_MOVE : Route.Stops.NOWHERE, texts);
    }
}
