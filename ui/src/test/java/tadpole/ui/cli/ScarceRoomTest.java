package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whole processes, with too little memory or disk. {@code /dev/full} and {@code ulimit} stand for a full disk. */
@EnabledOnOs(OS.LINUX)
class ScarceRoomTest {
    private static final String TADPOLE =
            "tadpole() { \"$JAVA\" -Xmx40m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData "
                    + Main.class.getName() + " \"$@\"; }; ";

    private final Path folder;

    private record Outcome(int exitCode, String output) {}

    ScarceRoomTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        Files.copy(Path.of("src/test/resources/tadpole/ui/cli/echo.t3"), folder.resolve("echo.t3"));
    }

    private Outcome shell(String command) throws IOException, InterruptedException {
        var builder = new ProcessBuilder("sh", "-c", TADPOLE + command).directory(folder.toFile());
        builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("PATH", "/usr/bin:/bin");
        builder.environment().put("LC_ALL", "C.UTF-8");
        for (String variable : List.of("XDG_CACHE_HOME", "XDG_CONFIG_HOME", "T3_LOGDIR")) {
            builder.environment().put(variable, folder.resolve("home").toString());
        }
        Process process = builder.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), output);
    }

    @Test
    void lostOutputIsAFailure() throws Exception {
        assertThat(shell("tadpole run echo.t3 >/dev/full"))
                .isEqualTo(new Outcome(1, "tadpole: cannot write standard output: No space left on device\n"));
    }

    @Test
    void aReaderThatHasSeenEnoughIsNot() throws Exception {
        assertThat(shell("yes 2>&- | { tadpole run echo.t3; echo \"exit $?\" >&2; } | head -c 1 >/dev/null"))
                .isEqualTo(new Outcome(0, "exit 0\n"));
    }

    @Test
    void anInputLogThatCannotBeginKeepsTheOldOne() throws Exception {
        Path log = Files.writeString(folder.resolve("input"), "yesterday");
        Outcome outcome = shell("ulimit -f 0; tadpole run -L input echo.t3");

        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.output()).contains("cannot write input: File too large");
        assertThat(log).hasContent("yesterday");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("echo.t3", "input");
    }

    @Test
    void logsThatFillUpAreReportedOnceEachAndPlayGoesOn() throws Exception {
        Files.writeString(folder.resolve("typed"), "script\n" + "a long command\n".repeat(200) + "last\n");
        Outcome outcome = shell("ulimit -f 1; tadpole run -L input echo.t3 <typed");

        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.output())
                .containsOnlyOnce("cannot write input: File too large")
                .containsOnlyOnce("echo.log: File too large")
                .contains("last");
    }

    @Test
    void aResourceLargerThanTheHeapIsBuiltPlayedAndRecorded() throws Exception {
        try (var sound = new RandomAccessFile(folder.resolve("sound.ogg").toFile(), "rw")) {
            sound.seek(50_000_000);
            sound.write(42);
        }
        Files.writeString(folder.resolve("loud.t3m"), "-source loud -res sound.ogg");
        Files.writeString(folder.resolve("loud.t"), """
                #include <tads.h>
                #include <bytearr.h>
                #include <file.h>
                main(args) {
                    local file = File.openRawResource('sound.ogg');
                    for (local piece = new ByteArray(60000); file.readBytes(piece) > 0;) ;
                    file.setPos(file.getFileSize() - 1);
                    "The last is <<file.unpackBytes('C')[1]>>.\\n";
                }
                """);
        Outcome outcome = shell("tadpole make -q loud.t3m && tadpole run loud.t3 && echo run | tadpole debug loud.t3m");

        assertThat(outcome.output().lines())
                .filteredOn("The last is 42."::equals)
                .as(outcome.output())
                .hasSize(2);
        assertThat(outcome.exitCode()).isZero();
    }
}
