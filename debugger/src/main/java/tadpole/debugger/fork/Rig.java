package tadpole.debugger.fork;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import tadpole.debugger.Attempt;
import tadpole.debugger.Forks;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.host.MemoryFiles;

/** A spare VM that one client keeps for a long search, on threads of its own. One thread uses it at a time. */
public final class Rig {
    private final SpareVm spare;

    Rig(SpareVm spare) {
        this.spare = spare;
    }

    /**
     * Only before anything has run. The hook hears of decoded methods, traps, displayed properties, written text and
     * run-time errors.
     */
    public <T extends DebugHook> T watch(Function<InspectionTools, T> watcher) {
        return spare.watch(watcher);
    }

    /** Plays to the first prompt; only on a new rig. {@code givesUp} is asked every few hundred ticks, and cuts the game off. */
    public Attempt open(long seed, BooleanSupplier givesUp) {
        return spare.start(
                new World(MemoryFiles.State.UNCHANGED, Instant.now(), ZoneId.systemDefault(), 0, seed), null, givesUp);
    }

    /** As {@link Forks#tryLines}. */
    public Attempt play(GameState from, List<String> lines, BooleanSupplier givesUp) {
        return spare.resume(from, lines, true, givesUp);
    }

    /** As {@link ForkService#read}. */
    public <T> T read(GameState state, Function<InspectionTools, T> reader) {
        return spare.read(state, reader, () -> false);
    }
}
