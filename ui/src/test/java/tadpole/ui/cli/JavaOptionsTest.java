package tadpole.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    /** HotSpot says nothing of a method that has been renamed. */
    @Test
    void everyMethodThatTheyNameExists() throws IOException, ClassNotFoundException {
        List<String[]> named = Files.readAllLines(OPTIONS).stream()
                .filter(line -> line.contains("::"))
                .map(line -> line.split(",|::", -1))
                .toList();

        assertThat(named).isNotEmpty();
        for (String[] parts : named) {
            assertThat(Class.forName(parts[1]).getDeclaredMethods())
                    .as("%s::%s", parts[1], parts[2])
                    .anyMatch(method -> parts[2].equals("*") || method.getName().equals(parts[2]));
        }
    }
}
