package tadpole.vm.runtime.interpreter;

/**
 * Counts the program's progress in ticks: calls, loop turns and uncommon instructions. The count depends only on the
 * program and its input, never on a debugger, so it names a position in a run.
 */
final class Clock {
    /** Often enough for a pause to feel instant, and to keep garbage from piling up between polls. */
    private static final int TICKS_PER_POLL = 256;

    private final Runnable chores;
    private int untilPoll = TICKS_PER_POLL;
    private long ticksAtLastPoll;

    Clock(Runnable chores) {
        this.chores = chores;
    }

    /** Returns whether it is time to {@link #poll}. */
    boolean tick() {
        return --untilPoll <= 0;
    }

    /** The registers must have been written back; the innermost frame may be another afterwards. */
    void poll() {
        ticksAtLastPoll = position();
        untilPoll = TICKS_PER_POLL;
        chores.run();
    }

    long position() {
        return ticksAtLastPoll + TICKS_PER_POLL - untilPoll;
    }
}
