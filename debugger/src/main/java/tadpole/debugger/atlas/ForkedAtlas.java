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
    private record Beginning(Snapshot state, @Nullable String room, Optional<WorldEntry> actions, List<String> gaps) {}

    private static final String NO_PROMPT = "The game does not reach its first prompt. ";

    private final ForkService forks;
    private final Function<StopId, CompletableFuture<Snapshot>> snapshots;
    private @Nullable CompletableFuture<Beginning> beginning;

    public ForkedAtlas(ForkService forks, Function<StopId, CompletableFuture<Snapshot>> snapshots) {
        this.forks = forks;
        this.snapshots = snapshots;
    }

    private synchronized CompletableFuture<Beginning> beginning() {
        if (beginning == null) {
            beginning = forks.opening().thenCompose(this::beginningAfter);
        }
        return beginning;
    }

    /** A game that an error ends as it opens still has most of its map, if it has rooms at all. */
    private CompletableFuture<Beginning> beginningAfter(Attempt opening) {
        Snapshot state = opening.after();
        if (state == null) {
            throw new DebugException(NO_PROMPT + opening.explanation());
        }
        List<Attempt.GameError> errors = opening.outcome() == Attempt.Outcome.ENDED ? opening.errors() : List.of();
        Optional<String> failure = errors.stream().findFirst().map(error -> NO_PROMPT + error.message());
        return read(
                state,
                reading -> reading.look(() -> {
                    if (failure.isPresent() && reading.world().rooms().isEmpty()) {
                        throw new DebugException(failure.get());
                    }
                    return new Beginning(
                            state,
                            reading.world().playerRoom(),
                            new ActionIndex(reading).section(),
                            failure.map(cause -> "The map may be incomplete. " + cause).stream()
                                    .toList());
                }));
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
                    WorldMap map = new MapReader(reading).read(first.room(), first.gaps());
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
