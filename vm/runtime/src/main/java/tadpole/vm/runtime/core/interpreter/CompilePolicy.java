package tadpole.vm.runtime.core.interpreter;

/**
 * How often the interpreter must take up a method before compiling it is likely to pay. Until HotSpot has optimized it,
 * generated code is no quicker than the interpreter, and each method delays that for the busier ones.
 *
 * @param threshold the visits that one of a run's busiest methods needs, if it is of the usual length
 */
record CompilePolicy(int threshold) {
    /** No method is compiled in a run's first ticks, this many times the threshold: a short run would not repay loading ASM. */
    private static final long WARM_UP = 16;

    /** The busiest methods are those with a visit for every so many ticks. */
    private static final long TICKS_PER_VISIT = 256;

    /** Any other must pass the threshold this many times over. */
    private static final long PATIENCE = 16;

    // The cost of compiling, in instructions.
    private static final int FIXED_COST = 10;
    private static final int USUAL_COST = 40;

    boolean isWarm(long ticks) {
        return ticks >= WARM_UP * threshold;
    }

    /** This never falls as the run goes on. */
    long visitsNeeded(Method method, long ticks) {
        long usual = Math.max(threshold, Math.min(PATIENCE * threshold, ticks / TICKS_PER_VISIT));
        return usual
                * (FIXED_COST + Math.min(method.instructions.length, RegionCompiler.MOST_INSTRUCTIONS))
                / USUAL_COST;
    }
}
