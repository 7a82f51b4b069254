package tadpole.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other tests use only HotSpot's quick compiler. This one runs as the launcher does, with the optimizing one. */
class ShippedOptionsTest {
    private static final Path OPTIONS = Path.of("../java.options").toAbsolutePath();
    private static final Path GAME =
            Path.of("src/test/resources/tadpole/ui/cli/grind.t3").toAbsolutePath();

    /** As frob prints it. */
    private static final String RESULT = "51186 385 426 [385,391]";

    /** A line of HotSpot's log for tier 4 and a hidden class, whose name ends in an address. */
    private static final Pattern OPTIMIZED = Pattern.compile(" 4 +tadpole\\.vm\\.runtime\\.[\\w.]+/0x");

    @Test
    void aLongGameIsOptimizedAndPlaysAsOnTheReference(@TempDir Path home) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + OPTIONS,
                "-XX:+UseSerialGC",
                // The game waits for HotSpot, so that a busy machine gets as far as an idle one.
                "-Xbatch",
                "-Xlog:jit+compilation=debug:file=hotspot.log",
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                GAME.toString());
        // Java announces these.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process =
                builder.directory(home.toFile()).redirectErrorStream(true).start();
        process.getOutputStream().close();

        assertThat(process.inputReader().lines()).containsExactly(RESULT);
        assertThat(process.waitFor()).isZero();
        assertThat(OPTIMIZED
                        .matcher(Files.readString(home.resolve("hotspot.log")))
                        .find())
                .as("HotSpot has optimized some generated code")
                .isTrue();
    }
}
