package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Games and sources that are not as they should be. */
class OpeningWindowTest extends WindowFixture {
    @Test
    void eachBadFileIsNamedAndTheWindowStaysUsable() throws IOException {
        byte[] image = Files.readAllBytes(pantry.image());
        Map<Path, String> causes = Map.of(
                Files.write(disk.resolve("cut.t3"), Arrays.copyOf(image, image.length / 2)), "truncated",
                Files.writeString(disk.resolve("old.gam"), "TADS2 bin\n\r\032\0v2.2.0\0" + " ".repeat(80)), "TADS 2",
                pantry.folder().resolve(Pantry.MAIN), "source",
                disk.resolve("absent.t3"), "no such file");
        causes.forEach((file, cause) -> {
            openGame(file);
            eventually(() -> assertText("#notices")
                    .contains(file.getFileName().toString())
                    .containsIgnoringCase(cause)
                    .doesNotContain("Exception"));
        });
        click("#dismiss-notice");
        run();
        eventually(() -> assertText("#notices").isEmpty());
    }

    @Test
    void aReleaseBuildPlaysAndSaysWhyItCannotBeStepped() {
        openGame(pantry.folder().resolve("pantry-release.t3"));
        eventually(() -> {
            assertText("#notices").contains("pantry-release.t3", "no source lines to step through");
            assertThat(node("#step-into").isDisabled()).isTrue();
        });
        run();
        enter("take");
        eventually(() -> assertText("#game-text").contains("6 spoons of plum jam"));
    }

    @Test
    void quittingWhileAFileOpensDrawsNoComplaint() throws Exception {
        try (var log = new JavaFxLog()) {
            whileTheDiskIsSlow(() -> {
                openFile("jars");
                find(".placeholder-text", "Opening jars.t");
                quit();
            });
            assertThat(log.messages()).isEmpty();
        }
    }

    @Test
    void aMissingSourceIsAskedForOnce() throws IOException {
        Path elsewhere = Files.createDirectories(disk.resolve("far/away"));
        Files.move(pantry.folder().resolve(Pantry.JARS), elsewhere.resolve("JARS.T"));
        openFile("jars");
        choices.add(elsewhere);
        click("#locate-source", "Choose");
        awaitEditor("jars.t");

        press(KeyCode.SHORTCUT, KeyCode.W);
        awaitEditor("pantry.t");
        openFile("jars");
        awaitEditor("jars.t");
    }
}
