package tadpole.vm.runtime.core.interpreter;

/**
 * Ends a game that is filling the JVM's heap while some of it is still free. Once it is quite full, the allocation that
 * fails is as likely to be the workbench's as the game's.
 */
final class MemoryGuard {
    private static final double SUSPICIOUS_SHARE = 0.9;
    private static final double FATAL_SHARE = 0.8;

    /** Asking the JVM is too slow for every poll. One that allocates nothing can still fill the undo log. */
    private static final int WEIGHT_OF_A_POLL = 64;

    private static final int WEIGHT_PER_LOOK = 8192;

    private final Runtime jvm = Runtime.getRuntime();
    private long lastAllowance;
    private long weightSinceLook;

    /** {@code allowance} is the heap's, which falls as the game allocates. */
    void check(long allowance) {
        weightSinceLook += WEIGHT_OF_A_POLL + Math.max(0, lastAllowance - allowance);
        lastAllowance = allowance;
        if (weightSinceLook < WEIGHT_PER_LOOK) {
            return;
        }
        weightSinceLook = 0;
        if (shareInUse() > SUSPICIOUS_SHARE) {
            jvm.gc();
            if (shareInUse() > FATAL_SHARE) {
                throw new OutOfMemoryError("the heap is nearly full");
            }
        }
    }

    private double shareInUse() {
        return (double) (jvm.totalMemory() - jvm.freeMemory()) / jvm.maxMemory();
    }
}
