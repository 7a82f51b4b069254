package tadpole.vm.runtime.intrinsics.time;

import java.util.List;

/** How the clocks of some place relate to universal time. Immutable. Moments and offsets are in milliseconds. */
interface Zone {
    /** The start of a period that reaches into the indefinite past. */
    long ALWAYS = Long.MIN_VALUE;

    /** A stretch of time with one clock setting. {@code saving} is added to the standard offset. */
    record Period(long start, int standardOffset, int saving, String abbreviation) {}

    /** A name that {@link Zones#named} knows it by. */
    String name();

    /** All its names, the main one first. */
    List<String> names();

    int offsetAt(long moment);

    Period periodAt(long moment);

    /** The periods before {@link #rules} take over. */
    List<Period> history();

    List<YearlyRule> rules();

    default WallClock clockAt(long moment) {
        return new WallClock(moment + offsetAt(moment));
    }

    /** A time that the clocks skipped or repeated is read by the setting after the change. */
    default long momentOf(WallClock clock) {
        int laterOffset = offsetAt(clock.millis() + WallClock.DAY);
        if (offsetAt(clock.millis() - laterOffset) == laterOffset) {
            return clock.millis() - laterOffset;
        }
        int earlierOffset = offsetAt(clock.millis() - WallClock.DAY);
        return clock.millis() - offsetAt(clock.millis() - earlierOffset);
    }
}
