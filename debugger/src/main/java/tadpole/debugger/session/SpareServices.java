package tadpole.debugger.session;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.Atlas;
import tadpole.debugger.PlayTester;
import tadpole.debugger.TextOrigins;
import tadpole.debugger.atlas.ForkedAtlas;
import tadpole.debugger.explore.PlayTestService;
import tadpole.debugger.fork.ForkService;
import tadpole.debugger.origin.TracedOrigins;
import tadpole.debugger.replay.Replays;

/** A session's services that run on spare VMs. Each is made on first use, to keep it out of every session's start. */
final class SpareServices {
    private final Worker worker;
    private final SessionState state;
    private @Nullable ForkService forks;
    private @Nullable Replays replays;
    private @Nullable Replays longReplays;
    private @Nullable TextOrigins origins;
    private @Nullable Atlas atlas;
    private @Nullable PlayTestService playTester;
    private boolean closed;

    SpareServices(Worker worker) {
        this.worker = worker;
        state = worker.state;
    }

    synchronized ForkService forks() {
        if (forks == null) {
            forks = new ForkService(state.game, state.launch, state::newOptions, state.sources);
            closeIfDue();
        }
        return forks;
    }

    synchronized Atlas atlas() {
        if (atlas == null) {
            atlas = new ForkedAtlas(
                    forks(),
                    stop -> worker.atStop(
                            stop, (run, inspector) -> run.snapshots().takeAnywhere()));
        }
        return atlas;
    }

    synchronized PlayTester playTester() {
        if (playTester == null) {
            playTester = new PlayTestService(forks(), state.game.program().names(), state.sources.game());
            closeIfDue();
        }
        return playTester;
    }

    synchronized Replays replays() {
        if (replays == null) {
            replays = newReplays();
            closeIfDue();
        }
        return replays;
    }

    /** For replays of the whole run, which would keep a question about one turn waiting. */
    synchronized Replays longReplays() {
        if (longReplays == null) {
            longReplays = newReplays();
            closeIfDue();
        }
        return longReplays;
    }

    private Replays newReplays() {
        return new Replays(state.game, state.launch, state::newOptions, state.sources, new WorkerRecordedRun(worker));
    }

    synchronized TextOrigins textOrigins() {
        if (origins == null) {
            origins = new TracedOrigins(replays());
        }
        return origins;
    }

    synchronized void close() {
        closed = true;
        closeIfDue();
    }

    private void closeIfDue() {
        if (closed && forks != null) {
            forks.close();
        }
        if (closed && playTester != null) {
            playTester.close();
        }
        if (closed && replays != null) {
            replays.close();
        }
        if (closed && longReplays != null) {
            longReplays.close();
        }
    }
}
