package tadpole.debugger.transcript;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.host.Host;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HostFiles;

/** A world that is the same for every test run. */
final class FixedHost implements Host {
    /** The date stands still until a move gives another. */
    record Clock(ZonedDateTime date, long micros) {
        static final Clock START = new Clock(ZonedDateTime.parse("2000-01-01T12:00:00Z"), 0);
    }

    private final HostConsole console;
    private final HostFiles files;
    private ZonedDateTime date = Clock.START.date();
    private long micros;
    private @Nullable String writeFailure;

    FixedHost(HostConsole console, HostFiles files) {
        this.console = console;
        this.files = files;
    }

    Clock clock() {
        return new Clock(date, micros);
    }

    void setClock(Clock clock) {
        date = clock.date();
        micros = clock.micros();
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
        return date.toInstant();
    }

    @Override
    public ZoneId timeZone() {
        return date.getZone();
    }

    /** It creeps, so that a game which waits for it ends, and one which gives itself 250 ms has time enough. */
    @Override
    public long ticks() {
        return ++micros / 1000;
    }

    @Override
    public long randomSeed() {
        return 0;
    }

    @Override
    public void debugLog(String message) {}

    @Override
    public void writeFailed(String message) {
        writeFailure = message;
    }

    @Nullable
    String writeFailure() {
        return writeFailure;
    }
}
