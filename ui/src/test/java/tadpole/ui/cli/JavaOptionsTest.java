package tadpole.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JavaOptionsTest {
    private static final Path OPTIONS = Path.of("..", "java.options");

    @Test
    void javaAcceptsThemInSilence() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "@" + OPTIONS, "-version")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(process.getInputStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }
}
