package tadpole.debugger.session;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import tadpole.debugger.LogEntry;
import tadpole.debugger.control.Site;
import tadpole.debugger.timeline.RecordedFiles;
import tadpole.debugger.timeline.Recorder;
import tadpole.vm.runtime.host.Host;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HostFiles;

/** The outside world of a debug run. Everything that crosses it is recorded. */
final class DebugHost implements Host {
    private final GameRun run;
    private final Recorder recorder;
    private final SessionConsole console;
    private final RecordedFiles recordedFiles;
    private final HostFiles files;
    private final long startNanos = System.nanoTime();

    DebugHost(SessionState session, GameRun run, Recorder recorder) {
        this.run = run;
        this.recorder = recorder;
        console = new SessionConsole(session, run, recorder);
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
        return recorder.value("the time", Instant.class, Instant::now);
    }

    @Override
    public ZoneId timeZone() {
        return recorder.value("the time zone", ZoneId.class, ZoneId::systemDefault);
    }

    @Override
    public long ticks() {
        return recorder.value(
                "the clock",
                Long.class,
                () -> (System.nanoTime() - startNanos - run.suspension.stoppedNanos()) / 1_000_000);
    }

    @Override
    public long randomSeed() {
        return recorder.seed(run.autopilot::nextSeed);
    }

    @Override
    public void debugLog(String message) {
        run.record(Site.SCREEN, event -> new LogEntry(Instant.now(), message, run.location(), event));
    }

    void closeFiles() {
        IOException failure = recordedFiles.closeAll();
        if (failure != null) {
            run.note("A file that the game left open could not be written: " + failure.getMessage());
        }
    }
}
