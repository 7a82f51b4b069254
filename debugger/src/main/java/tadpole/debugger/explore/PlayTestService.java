package tadpole.debugger.explore;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import tadpole.debugger.DebugException;
import tadpole.debugger.GameInfo;
import tadpole.debugger.InputKind;
import tadpole.debugger.PlayTester;
import tadpole.debugger.Snapshot;
import tadpole.debugger.fork.ForkService;
import tadpole.debugger.fork.GameState;
import tadpole.debugger.fork.SpareThreads;
import tadpole.debugger.story.WorldReader;
import tadpole.vm.runtime.core.Names;

/** Runs each search on threads and spare VMs of its own, so that it keeps no other client of the forks waiting. */
public final class PlayTestService implements PlayTester, AutoCloseable {
    /** A search, and a table of replies beside it. */
    private static final int MOST_JOBS = 3;

    private final ForkService forks;
    private final Names names;
    private final GameInfo game;
    private final SpareThreads threads = new SpareThreads("tadpole-play-tester", MOST_JOBS);

    /** The {@code names} are those of the game that the forks play. */
    public PlayTestService(ForkService forks, Names names, GameInfo game) {
        this.forks = forks;
        this.names = names;
        this.game = game;
    }

    @Override
    public Search explore(Plan plan, Listener listener) {
        AtomicBoolean isStopped = new AtomicBoolean();
        CompletableFuture<Report> report =
                submit(cancelled -> new Exploration(forks::plainRig, plan, listener, isStopped::get, cancelled).run());
        return new Search() {
            @Override
            public void stop() {
                isStopped.set(true);
            }

            @Override
            public CompletableFuture<Report> report() {
                return report;
            }
        };
    }

    @Override
    public CompletableFuture<List<Subject>> subjects(Snapshot at) {
        return forks.read(at, tools -> {
            requireCommandPrompt(at);
            return tools.vm().look(() -> EveryAction.subjects(Tester.View.of(tools)));
        });
    }

    @Override
    public CompletableFuture<List<Reply>> tryEverything(Snapshot at, Subject subject) {
        return submit(cancelled -> {
            requireCommandPrompt(at);
            GameState state = forks.own(at);
            Groundwork groundwork =
                    forks.rig().read(state, tools -> tools.vm().look(() -> new Groundwork(Tester.View.of(tools))));
            return new EveryAction(groundwork, new Tester(forks::rig, groundwork, cancelled), state).on(subject);
        });
    }

    private static void requireCommandPrompt(Snapshot at) {
        if (at.awaits() != InputKind.LINE) {
            throw new DebugException("The game is not waiting for a command.");
        }
    }

    private <T> CompletableFuture<T> submit(Function<BooleanSupplier, T> job) {
        return threads.submit(cancelled -> {
            if (!game.debuggable()) {
                throw new DebugException("The play-tester needs a build with debugging information (-d).");
            } else if (!WorldReader.canRead(names)) {
                throw new DebugException(WorldReader.NO_WORLD);
            }
            try {
                return job.apply(cancelled);
            } catch (CompletionException failed) {
                throw failed.getCause() instanceof DebugException cause ? cause : failed;
            }
        });
    }

    /** Ends the searches in progress, which then fail. */
    @Override
    public void close() {
        threads.close();
    }
}
