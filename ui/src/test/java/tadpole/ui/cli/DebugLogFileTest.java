package tadpole.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebugLogFileTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private void logTwice(Path folder) {
        var log = new DebugLogFile(Map.of("T3_LOGDIR", folder.toString()), new PrintStream(err));
        log.accept("first");
        log.accept("second");
    }

    @Test
    void messagesAreAppendedWithTheirTime(@TempDir Path folder) throws IOException {
        logTwice(folder.resolve("new"));
        assertThat(Files.readString(folder.resolve("new/tadslog.txt")))
                .matches("\\[[-0-9]{10} [:0-9]{8}] first\\R\\[.{19}] second\\R");
    }

    @Test
    void anUnwritableLogGetsOneWarning(@TempDir Path folder) throws IOException {
        logTwice(Files.createFile(folder.resolve("file")));
        assertThat(err.toString(StandardCharsets.UTF_8)).hasLineCount(1).contains("T3_LOGDIR");
    }

    @Test
    void eachSystemHasItsOwnStateFolder() {
        assertThat(DebugLogFile.folder(Map.of(), "Linux", "home")).isEqualTo(Path.of("home/.local/state/tadpole"));
        assertThat(DebugLogFile.folder(Map.of("XDG_STATE_HOME", "state"), "Linux", "home"))
                .isEqualTo(Path.of("state/tadpole"));
        assertThat(DebugLogFile.folder(Map.of(), "Mac OS X", "home")).isEqualTo(Path.of("home/Library/Logs/tadpole"));
        assertThat(DebugLogFile.folder(Map.of("LOCALAPPDATA", "local"), "Windows 11", "home"))
                .isEqualTo(Path.of("local/tadpole"));
    }
}
