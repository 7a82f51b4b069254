package tadpole.debugger.session;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import tadpole.debugger.fork.World;
import tadpole.debugger.screen.EventConsole;
import tadpole.debugger.timeline.Autopilot;
import tadpole.debugger.timeline.RecordedFiles;
import tadpole.debugger.timeline.Recorder;
import tadpole.vm.runtime.host.Host;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HostFiles;

/** The outside world of a debug run. Everything that crosses it is recorded, unless the VM is sealed. */
final class DebugHost implements Host {
    private final Recorder recorder;
    private final EventConsole console;
    private final Supplier<GameOutput> output;
    private final LongSupplier stoppedNanos;
    private final Autopilot autopilot;
    private final Consumer<ZonedDateTime> dateRead;
    private final RecordedFiles recordedFiles;
    private final HostFiles files;
    private final long startNanos = System.nanoTime();

    DebugHost(
            Recorder recorder,
            EventConsole console,
            Supplier<GameOutput> output,
            LongSupplier stoppedNanos,
            Autopilot autopilot,
            Consumer<ZonedDateTime> dateRead) {
        this.recorder = recorder;
        this.console = console;
        this.output = output;
        this.stoppedNanos = stoppedNanos;
        this.autopilot = autopilot;
        this.dateRead = dateRead;
        recordedFiles = new RecordedFiles(recorder);
        files = recordedFiles.asHostFiles();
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
        return recorder.value("the time", Instant.class, () -> {
            ZonedDateTime date = autopilot.now().truncatedTo(ChronoUnit.MILLIS);
            if (!recorder.isSealed()) {
                dateRead.accept(date);
            }
            return date.toInstant();
        });
    }

    @Override
    public ZoneId timeZone() {
        return recorder.value("the time zone", ZoneId.class, autopilot::timeZone);
    }

    @Override
    public long ticks() {
        return recorder.value("the clock", Long.class, this::runningMillis);
    }

    @Override
    public long randomSeed() {
        return recorder.seed(autopilot::nextSeed);
    }

    @Override
    public void debugLog(String message) {
        output.get().debugLog(message);
    }

    private long runningMillis() {
        return (System.nanoTime() - startNanos - stoppedNanos.getAsLong()) / 1_000_000 + autopilot.skippedMillis();
    }

    /** The world as it now is, for forks to go on in. Nothing is recorded. */
    World worldForForks(boolean inThePast) throws IOException {
        long millis = runningMillis();
        return World.beginningNow(recordedFiles.inMemory(inThePast), millis);
    }

    void closeFiles(DebugLog log) {
        IOException failure = recordedFiles.closeAll();
        if (failure != null) {
            log.note("A file that the game left open could not be written: " + failure.getMessage());
        }
    }
}
