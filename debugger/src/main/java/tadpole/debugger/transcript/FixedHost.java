package tadpole.debugger.transcript;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.host.Host;
import tadpole.vm.runtime.host.HostConsole;
import tadpole.vm.runtime.host.HostFiles;
import tadpole.vm.runtime.host.Input;
import tadpole.vm.runtime.host.LocalFiles;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Halt;

/** A world that is the same for every test run. The test is over when the game wants a line that its script lacks. */
final class FixedHost implements Host, HostConsole {
    private static final Instant START = Instant.parse("2000-01-01T12:00:00Z");
    private static final int MOST_TEXT = 20_000_000;

    /** Enough for any run of "press a key" pauses, and an end to a menu that the script cannot leave. */
    private static final int MOST_KEYS = 1000;

    private final HostFiles files;
    private final StringBuilder screen = new StringBuilder();
    private long micros;
    private int keys;
    private @Nullable String writeFailure;

    FixedHost(Path settingsFolder) {
        files = new LocalFiles(settingsFolder);
    }

    String transcript() {
        return screen.toString().strip() + "\n";
    }

    @Override
    public HostConsole console() {
        return this;
    }

    @Override
    public HostFiles files() {
        return files;
    }

    @Override
    public Instant now() {
        return START;
    }

    @Override
    public ZoneId timeZone() {
        return ZoneOffset.UTC;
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

    @Override
    public void print(String text) {
        if (screen.append(text).length() > MOST_TEXT) {
            throw new GameFailure("it printed more than " + MOST_TEXT + " characters");
        }
    }

    @Override
    public void flush() {}

    @Override
    public void clearScreen() {}

    @Override
    public int width() {
        return 0;
    }

    @Override
    public Input readLine(int timeoutMillis) {
        throw new Halt();
    }

    @Override
    public Input readKey(int timeoutMillis) {
        if (++keys > MOST_KEYS) {
            throw new Halt();
        }
        return Input.of(" ");
    }

    @Override
    public void delay(int delayMillis) {
        micros += delayMillis * 1000L;
    }
}
