package tadpole.debugger.fork;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import tadpole.debugger.Attempt;
import tadpole.debugger.DebugException;
import tadpole.debugger.Forks;
import tadpole.debugger.Launch;
import tadpole.debugger.Snapshot;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.host.MemoryFiles;
import tadpole.vm.runtime.intrinsics.state.Fingerprint;

/** Hands attempts to spare VMs, on as many threads as there are cores. Both are made only as they are needed. */
public final class ForkService implements Forks, AutoCloseable {

    /** A unit of weight is about 100 bytes, and a heap may double between full collections. This leaves half the memory. */
    private static final int MEMORY_PER_WEIGHT = 400;

    private static final long MOST_GROWTH = 1_000_000;

    private final LoadedGame game;
    private final Launch launch;
    private final Supplier<VmOptions> options;
    private final SourceMap sources;
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final SpareThreads threads = new SpareThreads("tadpole-fork", cores);

    /** The last used is first, since its code is warmest, and its state nearest to what is likely to be wanted. */
    private final Deque<SpareVm> idle = new ConcurrentLinkedDeque<>();

    /** {@code options} gives those of the session's own runs, anew each time. */
    public ForkService(LoadedGame game, Launch launch, Supplier<VmOptions> options, SourceMap sources) {
        this.game = game;
        this.launch = launch;
        this.options = options;
        this.sources = sources;
    }

    @Override
    public CompletableFuture<Attempt> opening() {
        return submit(
                this::newVm,
                (spare, cancelled) -> spare.start(World.beginningNow(MemoryFiles.State.UNCHANGED, 0), null, cancelled));
    }

    @Override
    public CompletableFuture<Attempt> playScript(Path script) {
        return submit(
                this::newVm,
                (spare, cancelled) ->
                        spare.start(World.beginningNow(MemoryFiles.State.UNCHANGED, 0), script, cancelled));
    }

    @Override
    public CompletableFuture<Attempt> tryLines(Snapshot from, List<String> lines) {
        return resume(from, List.copyOf(lines), true);
    }

    @Override
    public CompletableFuture<Attempt> tryInputs(Snapshot from, List<String> inputs) {
        return resume(from, List.copyOf(inputs), false);
    }

    private CompletableFuture<Attempt> resume(Snapshot from, List<String> inputs, boolean pressKeys) {
        if (from.awaits() == null) {
            return CompletableFuture.failedFuture(new DebugException("The game is not at a prompt in that snapshot."));
        }
        return submit(this::anyVm, (spare, cancelled) -> spare.resume(own(from), inputs, pressKeys, cancelled));
    }

    @Override
    public CompletableFuture<List<Change>> changes(Snapshot before, Snapshot after) {
        return submit(this::anyVm, (spare, cancelled) -> changes(own(before), own(after), spare));
    }

    private static List<Change> changes(GameState before, GameState after, SpareVm spare) {
        return ChangeFinder.between(
                        before.checkpoint(),
                        after.checkpoint(),
                        state -> spare.visit(state.equals(before.checkpoint()) ? before : after))
                .stream()
                .map(Difference::change)
                .toList();
    }

    @Override
    public CompletableFuture<Long> fingerprint(Snapshot snapshot) {
        return submit(
                this::anyVm,
                (spare, cancelled) -> Fingerprint.of(spare.visit(own(snapshot)).vm()));
    }

    /**
     * Runs a reader on a spare VM that stands at a snapshot. It may call the game's methods on trial, within {@code Vm.look},
     * and must hand back nothing that refers to the VM.
     */
    public <T> CompletableFuture<T> read(Snapshot snapshot, Function<InspectionTools, T> reader) {
        return submit(this::anyVm, (spare, cancelled) -> spare.read(own(snapshot), reader, cancelled));
    }

    /** Fails with a {@link DebugException} if the snapshot is of another session. */
    public GameState own(Snapshot snapshot) {
        if (snapshot instanceof GameState state && state.checkpoint().isOf(game.program())) {
            return state;
        }
        throw new DebugException("That snapshot is of another session.");
    }

    /** A VM for the caller to keep, which can go on from the session's snapshots. */
    public Rig rig() {
        return new Rig(newVm());
    }

    /**
     * A VM for the caller to keep, on which the game plays as under {@code tadpole run -S}: as plain text, with no debugger,
     * and with the standard random numbers. It shares snapshots only with others of its kind.
     */
    public Rig plainRig() {
        VmOptions plain = new VmOptions(launch.image());
        plain.workingFolder = launch.folder();
        plain.resourceFolder = launch.resourceFolder();
        plain.compiler = options.get().compiler;
        plain.unseeded = true;
        return new Rig(newVm(launch.withDisplay(Launch.Display.STREAM).withDebuggerHidden(true), plain));
    }

    private SpareVm newVm() {
        return newVm(launch, options.get());
    }

    private SpareVm newVm(Launch manner, VmOptions settings) {
        long share = Runtime.getRuntime().maxMemory() / cores / MEMORY_PER_WEIGHT;
        return new SpareVm(game, manner, settings, sources, Math.min(MOST_GROWTH, share));
    }

    private SpareVm anyVm() {
        SpareVm spare = idle.poll();
        return spare != null ? spare : newVm();
    }

    private <T> CompletableFuture<T> submit(Supplier<SpareVm> source, BiFunction<SpareVm, BooleanSupplier, T> work) {
        return threads.submit(cancelled -> {
            SpareVm spare = source.get();
            T answer = work.apply(spare, cancelled);
            // Before the answer is out, since its reader is likely to want this same VM at once.
            keep(spare);
            return answer;
        });
    }

    private void keep(SpareVm spare) {
        if (!spare.isSpent()) {
            idle.push(spare);
        }
        if (idle.size() > cores) {
            idle.pollLast();
        }
    }

    /** Cuts off the attempts in progress, and fails those that wait. */
    @Override
    public void close() {
        threads.close();
        idle.clear();
    }
}
