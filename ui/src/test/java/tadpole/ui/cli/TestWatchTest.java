package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tadpole.vm.make.project.Environment;

class TestWatchTest {
    private static final String SOURCE = """
            #include <tads.h>
            #include "../shared/words.inc"
            main(args) { for (;;) { "\\n&gt;"; inputLine(); ANSWER; } }
            """;

    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    @Test
    void everyKindOfSaveLeadsToARunAndOnlyTheFirstBlesses() throws Exception {
        save("game/echo.t3m", "-source echo\n");
        save("game/echo.t", SOURCE);
        save("game/tests/play.cmd", ">hello\n");
        save("shared/words.inc", "#define ANSWER \"Yes.\"\n");
        Path report = folder.resolve("game/tests/report.xml");
        var watch = new Thread(() -> watch("--bless", "--junit", report.toString()));
        watch.start();
        try {
            assertThat(until("Waiting")).contains("blessed  play");

            save("shared/words.inc", "#define ANSWER \"No.\"\n");
            assertThat(until("Waiting")).contains("words.inc has changed", "compiled 1 of", "DIFFERS  play");
            assertThat(report).content().contains("turn 1 differs");

            save("game/echo.t3m", "-source echo -source parts/later\n");
            assertThat(until("Waiting")).contains("echo.t3m has changed", "The build failed");
            save("game/parts/later.t", "#include \"later.h\"\n");
            assertThat(until("Waiting")).contains("later.h", "The build failed");
            save("game/parts/later.h", "\n");
            assertThat(until("Waiting")).contains("later.h has changed", "DIFFERS  play");

            // A game that never ends is given up as soon as it is mended.
            save("shared/words.inc", "#define ANSWER for (;;) { }\n");
            until("Built");
            save("shared/words.inc", "#define ANSWER \"Yes.\"\n");
            assertThat(until("Waiting")).contains("ok       play").doesNotContain("FAILED");

            save("game/tests/added.cmd", ">again\n");
            assertThat(until("Waiting")).contains("new      added");
            save("game/tests/added.txt", ">again\nYes.\n>");
            assertThat(until("Waiting")).contains("2 passed, 0 failed");
        } finally {
            watch.interrupt();
            watch.join();
        }
    }

    private void watch(String... options) {
        var line = new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() {
                String text = toString(UTF_8);
                if (text.endsWith("\n")) {
                    lines.addAll(text.lines().toList());
                    reset();
                }
            }
        };
        var out = new PrintStream(line, true, UTF_8);
        var words = new ArrayList<>(List.of("--watch", folder.resolve("game").toString()));
        words.addAll(List.of(options));
        new CommandLine(new TestCommand(folders -> Environment.isolated(folder.resolve("cache"), folders), out, out))
                .execute(words.toArray(String[]::new));
    }

    /** The output up to a line that begins so. Only a failing test waits long. */
    private String until(String beginning) throws InterruptedException {
        var text = new StringBuilder();
        while (true) {
            String line = lines.poll(60, TimeUnit.SECONDS);
            assertThat(line).as("a line after: %s", text).isNotNull();
            text.append(line).append('\n');
            if (line.startsWith(beginning)) {
                return text.toString();
            }
        }
    }

    /** As a careful editor does, by renaming another file. */
    private void save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.move(Files.writeString(folder.resolve("draft"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }
}
