package tadpole.debugger.fork;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.SplittableRandom;
import tadpole.vm.runtime.host.Host;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.host.LocalFiles;
import tadpole.vm.runtime.host.MemoryFiles;

/** A {@link World} in motion. It writes nothing outside memory, and reads no real clock. */
final class ForkHost implements Host {
    private final HostConsole console;
    private final MemoryFiles files = new MemoryFiles(new LocalFiles(), this::now);
    private Instant start = Instant.EPOCH;
    private ZoneId zone = ZoneOffset.UTC;
    private long micros;
    private long seed;

    ForkHost(HostConsole console) {
        this.console = console;
    }

    World world() {
        return new World(files.state(), start, zone, micros, seed);
    }

    void returnTo(World world) {
        files.returnTo(world.files());
        start = world.start();
        zone = world.zone();
        micros = world.micros();
        seed = world.seed();
    }

    void pass(int millis) {
        micros += millis * 1000L;
    }

    @Override
    public HostConsole console() {
        return console;
    }

    @Override
    public HostFiles files() {
        return files;
    }

    @Override
    public Instant now() {
        return start.plusMillis(micros / 1000);
    }

    @Override
    public ZoneId timeZone() {
        return zone;
    }

    /** It creeps, so that a game which waits for it ends, and one which gives itself 250 ms has time enough. */
    @Override
    public long ticks() {
        return ++micros / 1000;
    }

    @Override
    public long randomSeed() {
        return new SplittableRandom(seed++).nextLong();
    }

    @Override
    public void debugLog(String message) {}
}
