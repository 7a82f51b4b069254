package tadpole.debugger.fork;

import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.ThreadLocalRandom;
import tadpole.vm.runtime.host.MemoryFiles;

/**
 * All that a fork can learn of the world outside its VM, apart from its input and the files that it has not changed.
 *
 * @param start the date when the clock read 0
 * @param micros the clock
 * @param seed what the next random seed is made from
 */
public record World(MemoryFiles.State files, Instant start, ZoneId zone, long micros, long seed) {
    /** With the real date and time zone, a clock that reads {@code millis}, and seeds that cannot be foreseen. */
    public static World beginningNow(MemoryFiles.State files, long millis) {
        return new World(
                files,
                Instant.now().minusMillis(millis),
                ZoneId.systemDefault(),
                millis * 1000,
                ThreadLocalRandom.current().nextLong());
    }
}
