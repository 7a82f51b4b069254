package tadpole.vm.runtime.host;

import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/** A host with the real clock and files. */
public class SystemHost implements Host {
    private final HostConsole console;
    private final HostFiles files;
    private final Consumer<String> log;
    private final long startNanos = System.nanoTime();

    public SystemHost(HostConsole console, Consumer<String> log) {
        this(console, new LocalFiles(), log);
    }

    public SystemHost(HostConsole console, HostFiles files, Consumer<String> log) {
        this.console = console;
        this.files = files;
        this.log = log;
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
        return Instant.now();
    }

    @Override
    public ZoneId timeZone() {
        return ZoneId.systemDefault();
    }

    @Override
    public long ticks() {
        return (System.nanoTime() - startNanos) / 1_000_000;
    }

    @Override
    public long randomSeed() {
        return ThreadLocalRandom.current().nextLong();
    }

    @Override
    public void debugLog(String message) {
        log.accept(message);
    }
}
