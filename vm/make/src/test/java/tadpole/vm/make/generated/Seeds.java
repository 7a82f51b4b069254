package tadpole.vm.make.generated;

import java.util.Random;
import java.util.stream.LongStream;

/** The seeds of a run. {@code -Dtadpole.firstSeed=N} starts elsewhere, such as at a failure. */
final class Seeds {
    private Seeds() {}

    static LongStream first(int count) {
        long first = Long.getLong("tadpole.firstSeed", 1);
        return LongStream.range(first, first + count);
    }

    /** Random gives neighbouring seeds nearly the same first numbers, so they are spread out. */
    static Random randomFor(long seed) {
        return new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
    }
}
