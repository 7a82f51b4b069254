package tadpole.debugger.timeline;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import tadpole.debugger.DebugListener;
import tadpole.debugger.Recording;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.core.Vm;

/** Everything that is recorded of one run. */
public final class History {
    /**
     * A checkpoint keeps the heap's garbage too, which Java's collector then copies at great cost. So one is taken just after a
     * collection, unless the last is this recent. A jump replays for about as long.
     */
    private static final long FEWEST_NANOS_BETWEEN_CHECKPOINTS = 250_000_000;

    /** Time also passes while the game is stopped, or waits for input. */
    private static final long FEWEST_TICKS_BETWEEN_CHECKPOINTS = 100_000;

    /** For a program that seldom needs a collection. A first step back replays at most this much. */
    private static final long TICKS_BETWEEN_CHECKPOINTS = 6_000_000;

    /** At a player's pace there is time for more, which keeps the first step back short. */
    private static final long NANOS_BETWEEN_CHECKPOINTS = 2_000_000_000;

    /** A question about a turn replays from the checkpoint before it, so an author who plays a path gets one this often. */
    private static final int TURNS_BETWEEN_CHECKPOINTS = 6;

    /** Beyond this much recorded input and text, the older half of the run can no longer be visited. */
    private static final long MOST_TAPE_BYTES = 64L << 20;

    private final Supplier<Vm> vm;
    private final DebugListener listener;
    private final Recorder recorder;
    private final Transcript transcript;
    private final Runnable onBranch;
    private final boolean isExplored;

    /** So few that none is ever forgotten. */
    final Tape<Edit> edits = new Tape<>();

    /** The rest of the JVM's memory is for the game itself, the tapes and the window. */
    final Checkpoints checkpoints =
            new Checkpoints(Math.min(Runtime.getRuntime().maxMemory() / 5 * 2, 512L << 20));

    private Moment present = Moment.startOfTick(0);
    private long nextCheckpoint;
    private long lastAllowance;
    private int turnOfLastAttempt;
    private long lastAttemptNanos = System.nanoTime();

    /**
     * {@code onBranch} is told whenever the future is discarded. A run that {@code isExplored} gives up a little speed for quick
     * answers about any of its turns.
     */
    public History(Supplier<Vm> vm, DebugListener listener, Runnable onBranch, boolean isExplored) {
        this.isExplored = isExplored;
        this.vm = vm;
        this.listener = listener;
        this.onBranch = onBranch;
        Consumer<String> diverge = this::diverge;
        recorder = new Recorder(this::ticks, () -> vm.get().seal().isClosed(), diverge);
        transcript = new Transcript(listener, diverge);
    }

    public Recorder recorder() {
        return recorder;
    }

    public Transcript transcript() {
        return transcript;
    }

    /** Up to where the run stands. */
    public List<Edit> editsMade() {
        return List.copyOf(edits.between(0, edits.cursor));
    }

    private long ticks() {
        return vm.get().interpreter().position();
    }

    public Moment momentAt(Site site) {
        return Moment.of(vm.get(), site, transcript.nextEvent());
    }

    /** The moment of a site that will be visited once one more event has been recorded. */
    public Moment momentAfterEvent(Site site) {
        return Moment.of(vm.get(), site, transcript.nextEvent() + 1);
    }

    /** Just after the last thing that the game did. */
    public Moment momentOfEnd() {
        return Moment.startOfTick(ticks() + 1);
    }

    /** Notes that the run has come this far, and returns whether it has been further. */
    public boolean isPast(Moment now) {
        if (present.isBefore(now)) {
            present = now;
        }
        return now.isBefore(present);
    }

    public Moment present() {
        return present;
    }

    /** Called between instructions. Takes a checkpoint if the last one is far enough back. */
    public void checkpointIfDue() {
        boolean justCollected = vm.get().heap().allowance() > lastAllowance;
        lastAllowance = vm.get().heap().allowance();
        long nanos = System.nanoTime();
        int turns = isExplored ? Math.abs(transcript.currentTurn() - turnOfLastAttempt) : 0;
        if (turns >= (justCollected ? 1 : 2) * TURNS_BETWEEN_CHECKPOINTS) {
            turnOfLastAttempt = transcript.currentTurn();
            checkpointUnlessWithin(FEWEST_TICKS_BETWEEN_CHECKPOINTS / 10);
        } else if (nanos - lastAttemptNanos
                > (justCollected ? FEWEST_NANOS_BETWEEN_CHECKPOINTS : NANOS_BETWEEN_CHECKPOINTS)) {
            lastAttemptNanos = nanos;
            checkpointUnlessWithin(FEWEST_TICKS_BETWEEN_CHECKPOINTS);
        } else if (ticks() >= nextCheckpoint) {
            checkpointUnlessWithin(TICKS_BETWEEN_CHECKPOINTS);
        } else if (recorder.estimatedBytes() + transcript.estimatedBytes() > MOST_TAPE_BYTES
                && !recorder.isReplaying()) {
            checkpointUnlessWithin(1);
        }
    }

    void checkpointUnlessWithin(long distance) {
        long now = ticks();
        Bookmark last = checkpoints.atOrBefore(now);
        if (last != null && now - last.ticks() < distance) {
            nextCheckpoint = last.ticks() + TICKS_BETWEEN_CHECKPOINTS;
        } else if (vm.get().interpreter().isOutermostRun()) {
            checkpoints.add(new Bookmark(
                    now,
                    vm.get().checkpoint(),
                    recorder.answers.cursor,
                    recorder.seeds.cursor,
                    transcript.nextEvent(),
                    edits.cursor));
            nextCheckpoint = now + TICKS_BETWEEN_CHECKPOINTS;
            if (now > present.ticks() && recorder.estimatedBytes() + transcript.estimatedBytes() > MOST_TAPE_BYTES) {
                forgetOlderHalf(now);
            }
        }
    }

    private void forgetOlderHalf(long now) {
        Bookmark middle = checkpoints.atOrBefore((checkpoints.first().ticks() + now) / 2);
        checkpoints.dropBefore(middle == null || middle.equals(checkpoints.first()) ? now : middle.ticks());
        recorder.dropBefore(checkpoints.first().answers());
        transcript.dropBefore(checkpoints.first().events());
    }

    /** Winds the tapes to a checkpoint, which the VM is about to resume. */
    void windTo(Bookmark saved) {
        recorder.answers.cursor = saved.answers();
        recorder.seeds.cursor = saved.seeds();
        transcript.entries.cursor = saved.events();
        edits.cursor = saved.edits();
        nextCheckpoint = saved.ticks() + TICKS_BETWEEN_CHECKPOINTS;
    }

    /** Makes a moment the present. If that discards any input, the client gets the run as it was. */
    public void branchAt(Moment now) {
        if (isPast(now)) {
            Recording whole = recordingUpTo(transcript.entries.end(), recorder.seeds.end(), false);
            dropFuture(now);
            listener.branched(whole);
        }
    }

    private void diverge(String how) {
        dropFuture(Moment.startOfTick(ticks()));
        listener.diverged("The replay went differently: " + how + ". The rest of the run has been discarded.");
    }

    private void dropFuture(Moment now) {
        present = now;
        recorder.dropFuture();
        transcript.dropFuture();
        edits.dropFuture();
        checkpoints.dropAfter(now.ticks());
        onBranch.run();
        listener.futureDiscarded(now);
    }

    /** The run up to where it stands. */
    public Recording recording(boolean midTurn) {
        return recordingUpTo(transcript.nextEvent(), recorder.seeds.cursor, midTurn);
    }

    private Recording recordingUpTo(int event, int seed, boolean midTurn) {
        return transcript.recordingUpTo(event, recorder.seeds.between(0, seed), midTurn);
    }

    /** The run is being ended. What it does as it shuts down is no replay of anything, and concerns no one. */
    public void close() {
        recorder.dropFuture();
        transcript.dropFuture();
    }
}
