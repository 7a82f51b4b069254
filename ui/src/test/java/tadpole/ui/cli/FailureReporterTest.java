package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class FailureReporterTest {
    private static String reportOf(Throwable failure) {
        var err = new ByteArrayOutputStream();
        new FailureReporter(new PrintStream(err, true, UTF_8)).report(failure);
        return err.toString(UTF_8).strip();
    }

    @Test
    void givesTheFirstLineOfTheRootCause() {
        assertThat(reportOf(new RuntimeException("wrapper", new IllegalStateException("first\nsecond"))))
                .isEqualTo("tadpole: internal error: first (IllegalStateException)");
    }

    @Test
    void namesAFailureThatHasNoMessage() {
        assertThat(reportOf(new StackOverflowError())).isEqualTo("tadpole: internal error: StackOverflowError");
    }

    @Test
    void saysHowToGetMoreMemory() {
        assertThat(reportOf(new OutOfMemoryError("Java heap space"))).contains("out of memory", "-Xmx");
    }
}
