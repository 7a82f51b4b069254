package tadpole.debugger.transcript;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.debugger.fork.SpareThreads;
import tadpole.debugger.story.StoryGauge;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.ScratchFolder;
import tadpole.vm.runtime.core.Checkpoint;
import tadpole.vm.runtime.core.Rewind;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.host.MemoryFiles;
import tadpole.vm.runtime.value.GameFailure;

/**
 * Plays a tree of moves as tests are played, each move once, on every core. The branches go on from a snapshot of the prompt that
 * they share. Files are written only to memory.
 */
public final class TreeReplay implements AutoCloseable {
    /** About five hundred million ticks: ten thousand turns of a library game. */
    private static final int MOST_POLLS_IN_A_TURN = 2_000_000;

    /** A unit of weight is about 100 bytes, and a heap may double between full collections. This leaves half the memory. */
    private static final int MEMORY_PER_WEIGHT = 400;

    /** A prompt that can be gone on from. */
    private record Start(
            Checkpoint state, MemoryFiles.State files, FixedHost.Clock clock, StoryGauge.@Nullable Reading story) {}

    /** No snapshot can be taken in a dialog, so {@code repeated} leads from the last one to the stretch. */
    private record Job<K>(Conditions conditions, @Nullable Start from, List<Move> repeated, Stretch<K> stretch) {}

    private record Spare(MovePlayer player, MemoryFiles files, StoryGauge gauge) {}

    private final TestedGame game;
    private final Path projectFolder;
    private final ScratchFolder folder;
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final long mostWeight = Runtime.getRuntime().maxMemory() / cores / MEMORY_PER_WEIGHT;
    private final SpareThreads threads = new SpareThreads("tadpole-replay", cores);
    private final Map<Conditions, Deque<Spare>> idle = new ConcurrentHashMap<>();

    /** Reads the image on the calling thread, and fails with a {@link DebugException} if it cannot. */
    public TreeReplay(Path imageFile, Path resourceFolder, Path projectFolder) {
        this.projectFolder = projectFolder;
        game = TestedGame.load(imageFile, resourceFolder);
        try {
            folder = ScratchFolder.create();
        } catch (IOException e) {
            throw new DebugException(FileErrors.cannotWrite(ScratchFolder.parent(), e));
        }
    }

    /**
     * Each tree begins with an opening. The replies come on several threads, a move's before those of the moves after it.
     * Cancelling the future stops the replay.
     */
    public <K> CompletableFuture<Void> play(Map<Conditions, List<Stretch<K>>> trees, BiConsumer<K, Reply> replies) {
        Round<K> round = new Round<>(replies);
        trees.forEach(
                (conditions, roots) -> roots.forEach(root -> round.add(new Job<>(conditions, null, List.of(), root))));
        round.finishOne();
        return round.done;
    }

    private final class Round<K> {
        final CompletableFuture<Void> done = new CompletableFuture<>();
        private final BiConsumer<K, Reply> replies;

        /** The latest is taken first, so that few snapshots are held at once. */
        private final Deque<Job<K>> waiting = new ConcurrentLinkedDeque<>();

        private final AtomicInteger unfinished = new AtomicInteger(1);

        Round(BiConsumer<K, Reply> replies) {
            this.replies = replies;
        }

        @SuppressWarnings("FutureReturnValueIgnored") // Its failure is passed on to the round's own.
        void add(Job<K> job) {
            unfinished.incrementAndGet();
            waiting.push(job);
            threads.submit(closed -> {
                        if (!done.isDone()) {
                            new Leg(waiting.pop(), () -> done.isDone() || closed.getAsBoolean()).play();
                        }
                        return true;
                    })
                    .whenComplete((played, failure) -> {
                        if (failure != null) {
                            done.completeExceptionally(failure);
                        }
                        finishOne();
                    });
        }

        void finishOne() {
            if (unfinished.decrementAndGet() == 0) {
                done.complete(null);
            }
        }

        private void leaveUnreached(Stretch<K> stretch, int from) {
            Deque<Stretch<K>> left = new ArrayDeque<>(stretch.next());
            stretch.keys().subList(from, stretch.keys().size()).forEach(key -> replies.accept(key, Reply.UNREACHED));
            while (!left.isEmpty()) {
                Stretch<K> next = left.pop();
                next.keys().forEach(key -> replies.accept(key, Reply.UNREACHED));
                next.next().forEach(left::push);
            }
        }

        /** The playing of one job. */
        private final class Leg implements MovePlayer.Watcher {
            private final Job<K> job;
            private final BooleanSupplier isCancelled;
            private final Spare spare;
            private final List<Move> moves;
            private StoryGauge.@Nullable Reading story;
            private @Nullable Start end;
            private int played;
            private int polls;
            private boolean hasRunOut;

            Leg(Job<K> job, BooleanSupplier isCancelled) {
                this.job = job;
                this.isCancelled = isCancelled;
                Spare kept =
                        job.from() == null ? null : idleUnder(job.conditions()).poll();
                spare = kept != null ? kept : newSpare(job.conditions());
                moves = Stream.concat(job.repeated().stream(), job.stretch().moves().stream())
                        .toList();
            }

            void play() {
                Start from = job.from();
                if (from != null) {
                    spare.files().returnTo(from.files());
                    spare.player().host.setClock(from.clock());
                    story = from.story();
                }
                spare.player().play(from == null ? null : from.state(), moves, this);
                if (hasRunOut) {
                    goOn();
                } else if (!isCancelled.getAsBoolean()) {
                    leaveUnreached(
                            job.stretch(), Math.max(0, played - job.repeated().size()));
                }
            }

            private void goOn() {
                Deque<Spare> spares = idleUnder(job.conditions());
                spares.push(spare);
                if (spares.size() > cores) {
                    spares.pollLast();
                }
                for (Stretch<K> next : job.stretch().next()) {
                    add(
                            end != null
                                    ? new Job<>(job.conditions(), end, List.of(), next)
                                    : new Job<>(job.conditions(), job.from(), moves, next));
                }
            }

            @Override
            public void poll() {
                if (isCancelled.getAsBoolean()) {
                    throw new GameFailure("the replay was cancelled");
                } else if (++polls > MOST_POLLS_IN_A_TURN) {
                    throw new GameFailure("it ran too long without asking for input");
                } else if (spare.player().vm.heap().liveWeight() > mostWeight) {
                    throw new GameFailure("it used too much memory");
                }
            }

            @Override
            public void turnEnded(String text, Reply.Sequel sequel, String problem) {
                StoryGauge.Reading before = story;
                story = sequel != Reply.Sequel.FAILED ? spare.gauge().read() : null;
                polls = 0;
                int index = played++ - job.repeated().size();
                if (index >= 0 && !isCancelled.getAsBoolean()) {
                    replies.accept(
                            job.stretch().keys().get(index),
                            new Reply(text, sequel, problem, StoryGauge.between(before, story)));
                }
            }

            @Override
            public void ranOut() {
                Vm vm = spare.player().vm;
                hasRunOut = true;
                if (!job.stretch().next().isEmpty() && vm.interpreter().isAtPrompt()) {
                    end = new Start(
                            vm.checkpoint(),
                            spare.files().state(),
                            spare.player().host.clock(),
                            story);
                }
                throw new Rewind();
            }
        }
    }

    private Deque<Spare> idleUnder(Conditions conditions) {
        return idle.computeIfAbsent(conditions, unused -> new ConcurrentLinkedDeque<>());
    }

    private Spare newSpare(Conditions conditions) {
        MemoryFiles files = TestedGame.filesOver(folder.path());
        VmOptions options = game.options(conditions, TestedGame.folderFor(conditions, projectFolder, folder.path()));
        MovePlayer player = new MovePlayer(game, conditions, options, files, null);
        player.vm.heap().limitOverdraft(mostWeight);
        return new Spare(player, files, new StoryGauge(player.tools));
    }

    /** Cuts off any replay in progress. */
    @Override
    public void close() {
        threads.close();
        idle.clear();
        folder.close();
    }
}
