package tadpole.ui.playthroughs;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.Reply;
import tadpole.debugger.playthrough.Plans;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.debugger.transcript.Stretch;
import tadpole.debugger.transcript.TreeReplay;
import tadpole.ui.build.GameImage;
import tadpole.ui.build.Runner;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;

/** Plays the tree again in the background, to see what the current build makes of it. Confined to the UI thread. */
final class ReplayModel {
    private record Loaded(String stamp, TreeReplay replay) {}

    private final TreeStore store;
    private final Runner runner;
    private final Threads threads;
    private final Notices.Slot notice;
    private final BooleanProperty onEachSave = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Double>> progress = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<GameImage>> latestImage;
    private final Set<Round> rounds = new HashSet<>();
    private Optional<GameImage> image = Optional.empty();

    /** Confined to the background thread. It is kept, since its VMs are warm. */
    private @Nullable Loaded loaded;

    ReplayModel(TreeStore store, Playthroughs.Surroundings around) {
        this.store = store;
        runner = around.runner();
        threads = around.threads();
        notice = around.notices().newSlot();
        latestImage = runner.latestImage();
        latestImage.subscribe(this::built);
    }

    BooleanProperty onEachSave() {
        return onEachSave;
    }

    /** The share of the turns that have been played, while any are being. */
    ObservableValue<Optional<Double>> progress() {
        return progress;
    }

    /** Whether a turn's text is what the sources gave when they were last built. */
    boolean isCurrent(TurnNode node) {
        return image.isEmpty() || node.isFrom(image.get().stamp());
    }

    /** The turns of a test or branch script get their room and score from a replay in which their text is right, so the first is not waited for. */
    private void built(Optional<GameImage> latest) {
        boolean isRebuild = image.isPresent();
        latest.filter(built -> !latest.equals(image)).ifPresent(built -> {
            image = latest;
            store.announce();
            store.whenReady(() -> {
                if (isRebuild && onEachSave.get()) {
                    cancel();
                    store.refresh(() -> start(built, node -> true, () -> {}));
                } else if (!isRebuild) {
                    start(
                            built,
                            store.tree().nodes().stream()
                                    .filter(node -> !node.files().isEmpty() && node.latest() == null)
                                    .toList());
                }
            });
        });
    }

    void replayAll(Runnable then) {
        runner.withImage(built -> store.refresh(() -> {
            cancel();
            start(built, node -> true, then);
        }));
    }

    void replayPaths(List<TurnNode> ends) {
        runner.withImage(built -> start(built, ends));
    }

    /** Gives the path to a turn its text, if it has none from the last build. Nothing is saved or built for that. */
    void refresh(TurnNode end) {
        image.filter(built -> !end.isFrom(built.stamp())).ifPresent(built -> start(built, List.of(end)));
    }

    void cancel() {
        List.copyOf(rounds).forEach(Round::end);
    }

    void close() {
        cancel();
        image = Optional.empty();
        notice.clear();
        threads.background().execute(this::unload);
    }

    private void start(GameImage built, List<TurnNode> ends) {
        Set<TurnNode> wanted = new HashSet<>();
        ends.forEach(end -> wanted.addAll(end.path()));
        if (!wanted.isEmpty()) {
            start(built, wanted::contains, () -> {});
        }
    }

    private void start(GameImage built, Predicate<TurnNode> wanted, Runnable then) {
        image = Optional.of(built);
        rounds.stream()
                .filter(round -> !round.stamp.equals(built.stamp()))
                .toList()
                .forEach(Round::end);
        notice.clear();
        Map<Conditions, List<Stretch<TurnNode>>> plans = Plans.of(store.tree(), wanted);
        var round = new Round(built.stamp(), Plans.sizeOf(plans));
        rounds.add(round);
        showProgress();
        threads.inBackground(() -> replayOf(built), replay -> round.play(replay, plans, then), round::fail);
    }

    private TreeReplay replayOf(GameImage built) {
        if (loaded == null || !loaded.stamp().equals(built.stamp())) {
            unload();
            loaded = new Loaded(
                    built.stamp(),
                    new TreeReplay(built.launch().image(), built.resourceFolder(), built.workingFolder()));
        }
        return loaded.replay();
    }

    private void unload() {
        if (loaded != null) {
            loaded.replay().close();
            loaded = null;
        }
    }

    private void showProgress() {
        double all = rounds.stream().mapToInt(round -> round.size).sum();
        double played = rounds.stream().mapToInt(round -> round.played).sum();
        progress.set(rounds.isEmpty() ? Optional.empty() : Optional.of(played / Math.max(1, all)));
    }

    private final class Round {
        final String stamp;
        final int size;
        int played;
        private final Queue<Map.Entry<TurnNode, Reply>> replies = new ConcurrentLinkedQueue<>();
        private final AtomicBoolean isDue = new AtomicBoolean();
        private CompletableFuture<Void> done = new CompletableFuture<>();

        Round(String stamp, int size) {
            this.stamp = stamp;
            this.size = size;
        }

        void play(TreeReplay replay, Map<Conditions, List<Stretch<TurnNode>>> plans, Runnable then) {
            if (!rounds.contains(this)) {
                return;
            }
            done = replay.play(plans, (node, reply) -> {
                replies.add(Map.entry(node, reply));
                if (!isDue.getAndSet(true)) {
                    threads.paced().execute(this::deliver);
                }
            });
            threads.whenDone(
                    done,
                    finished -> {
                        boolean isWanted = rounds.contains(this);
                        end();
                        if (isWanted) {
                            then.run();
                        }
                    },
                    this::fail);
        }

        private void deliver() {
            isDue.set(false);
            if (rounds.contains(this)) {
                for (var next = replies.poll(); next != null; next = replies.poll()) {
                    store.tree().replied(next.getKey(), next.getValue(), stamp);
                    played++;
                }
                store.changed();
                showProgress();
            }
        }

        void end() {
            deliver();
            done.cancel(false);
            rounds.remove(this);
            showProgress();
        }

        void fail(Throwable failure) {
            if (rounds.contains(this)) {
                end();
                notice.show(Notice.error("The playthroughs could not be replayed: " + Failures.describe(failure) + ".")
                        .passing());
            }
        }
    }
}
