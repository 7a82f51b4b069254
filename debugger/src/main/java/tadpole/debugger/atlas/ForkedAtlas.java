package tadpole.debugger.atlas;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Atlas;
import tadpole.debugger.Attempt;
import tadpole.debugger.DebugException;
import tadpole.debugger.Snapshot;
import tadpole.debugger.StopId;
import tadpole.debugger.WorldEntry;
import tadpole.debugger.WorldMap;
import tadpole.debugger.fork.ForkService;

/** Reads the world on a session's forks. */
public final class ForkedAtlas implements Atlas {
    /** What is the same in every state of a game. */
    private record Beginning(Snapshot state, @Nullable String room, Optional<WorldEntry> actions) {}

    private final ForkService forks;
    private final Function<StopId, CompletableFuture<Snapshot>> snapshots;
    private @Nullable CompletableFuture<Beginning> beginning;

    public ForkedAtlas(ForkService forks, Function<StopId, CompletableFuture<Snapshot>> snapshots) {
        this.forks = forks;
        this.snapshots = snapshots;
    }

    private synchronized CompletableFuture<Beginning> beginning() {
        if (beginning == null) {
            beginning = forks.opening()
                    .thenApply(ForkedAtlas::stateAfter)
                    .thenCompose(state -> read(
                            state,
                            reading -> reading.look(() -> new Beginning(
                                    state, reading.world().playerRoom(), new ActionIndex(reading).section()))));
        }
        return beginning;
    }

    private static Snapshot stateAfter(Attempt opening) {
        Snapshot state = opening.after();
        if (state == null) {
            throw new DebugException("The game does not reach its first prompt. " + opening.explanation());
        } else if (opening.outcome() == Attempt.Outcome.ENDED
                && !opening.errors().isEmpty()) {
            throw new DebugException("The game does not reach its first prompt. "
                    + opening.errors().get(opening.errors().size() - 1).message());
        }
        return state;
    }

    private <T> CompletableFuture<T> read(Snapshot state, Function<Reading, T> reader) {
        return forks.read(state, tools -> reader.apply(Reading.of(tools)));
    }

    @Override
    public CompletableFuture<Snapshot> opening() {
        return beginning().thenApply(Beginning::state);
    }

    @Override
    public CompletableFuture<Snapshot> capture(StopId stop) {
        return snapshots.apply(stop);
    }

    @Override
    public CompletableFuture<Survey> survey(Snapshot state) {
        return beginning()
                .thenCompose(first -> read(state, reading -> {
                    WorldMap map = new MapReader(reading).read(first.room());
                    return new Survey(map, reading.look(() -> new IndexReader(reading, map).sections(first.actions())));
                }));
    }

    @Override
    public CompletableFuture<List<String>> route(Snapshot from, String room) {
        if (from.awaits() == null) {
            return CompletableFuture.failedFuture(new DebugException("The game is not waiting for a command."));
        }
        return new RouteFinder(forks, room).from(from);
    }
}
