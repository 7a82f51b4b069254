package tadpole.vm.runtime.core.interpreter;

/**
 * Counts the program's progress in ticks: calls, loop turns and steps of native tasks. The count depends only on the
 * program and its input, never on a debugger, so it names a position in a run.
 */
final class Clock {
    /** Often enough for a pause to feel instant, and to keep garbage from piling up between polls. */
    private static final int TICKS_PER_POLL = 256;

    private final Runnable chores;

    // The first poll comes at once, so that a debugger has a checkpoint from before anything happened.
    private int untilPoll = 1;
    private long nextPoll = 1;

    record Reading(int untilPoll, long nextPoll) {}

    Clock(Runnable chores) {
        this.chores = chores;
    }

    /** Returns whether it is time to {@link #poll}. */
    boolean tick() {
        return --untilPoll <= 0;
    }

    /** Returns whether it has ticked. */
    boolean tickUnlessPollIsDue() {
        if (untilPoll <= 1) {
            return false;
        }
        untilPoll--;
        return true;
    }

    /** The registers must have been written back; the innermost frame may be another afterwards. */
    void poll() {
        nextPoll = position() + TICKS_PER_POLL;
        untilPoll = TICKS_PER_POLL;
        chores.run();
    }

    void pollAtNextTick() {
        nextPoll = position() + 1;
        untilPoll = 1;
    }

    long position() {
        return nextPoll - untilPoll;
    }

    Reading read() {
        return new Reading(untilPoll, nextPoll);
    }

    void revertTo(Reading reading) {
        untilPoll = reading.untilPoll();
        nextPoll = reading.nextPoll();
    }
}
