package tadpole.ui.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import tadpole.vm.disk.FileErrors;

/** Appends a game's debug messages to {@code tadslog.txt}. If it cannot, it says so once and the game goes on. */
final class DebugLogFile implements Consumer<String> {
    private final Map<String, String> environment;
    private final PrintStream err;
    private boolean failed;

    DebugLogFile(Map<String, String> environment, PrintStream err) {
        this.environment = environment;
        this.err = err;
    }

    DebugLogFile(PrintStream err) {
        this(System.getenv(), err);
    }

    @Override
    public void accept(String message) {
        String time = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
                .format(LocalDateTime.now(ZoneId.systemDefault()));
        byte[] line = ("[" + time + "] " + message + System.lineSeparator()).getBytes(StandardCharsets.UTF_8);
        Path file = Path.of("tadslog.txt");
        try {
            Path folder = folder(environment, System.getProperty("os.name"), System.getProperty("user.home"));
            file = folder.resolve(file);
            Files.createDirectories(folder);
            Files.write(file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            fail(file, FileErrors.describe(e));
        } catch (InvalidPathException e) {
            fail(file, e.getReason());
        }
    }

    private void fail(Path file, String reason) {
        if (!failed) {
            err.println("tadpole: cannot write " + file + ": " + reason + "; set T3_LOGDIR to another folder");
        }
        failed = true;
    }

    boolean hasFailed() {
        return failed;
    }

    static Path folder(Map<String, String> environment, String system, String home) {
        String chosen = environment.getOrDefault("T3_LOGDIR", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        boolean windows = system.startsWith("Windows");
        String state = environment.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_STATE_HOME", "");
        if (!state.isEmpty()) {
            return Path.of(state, "tadpole");
        } else if (windows) {
            return Path.of(home, "AppData", "Local", "tadpole");
        }
        return system.startsWith("Mac")
                ? Path.of(home, "Library", "Logs", "tadpole")
                : Path.of(home, ".local", "state", "tadpole");
    }
}
