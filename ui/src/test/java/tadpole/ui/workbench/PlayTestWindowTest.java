package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The Play-Test pane, on a copy of the sample. */
class PlayTestWindowTest extends WindowFixture {
    private static final Path SAMPLE = Path.of("..", "samples", "lighthouse");

    private Path openTheSample() throws IOException {
        Path folder = Files.createDirectories(disk.resolve("lighthouse"));
        Files.copy(SAMPLE.resolve("lighthouse.t"), folder.resolve("lighthouse.t"));
        openGame(Files.copy(SAMPLE.resolve("lighthouse.t3m"), folder.resolve("lighthouse.t3m")));
        awaitEditor("lighthouse.t");
        return folder;
    }

    private void command(String title) {
        press(KeyCode.F1);
        enter(title);
    }

    @Test
    void aFindingIsKeptPlayedToAndDismissed() throws IOException {
        Path folder = openTheSample();
        command("Play-Test the Game");
        find("#playtest-findings .finding-message", "index out of range");
        click("#playtest-stop");
        find("#playtest-start", "Start");

        click("#playtest-findings .finding-keep");
        find("#tree .label", "Run-time error at lighthouse.t:");
        command("Show Play-Test");
        click("#playtest-findings .finding-play");
        eventually(() -> assertText("#frame-location").startsWith("lighthouse.t:"));
        eventually(() -> assertText("#status").contains("index out of range"));

        command("Show Play-Test");
        click("#playtest-findings .finding-dismiss");
        eventually(() -> assertRows("#playtest-findings").noneMatch(row -> row.contains("Run-time error")));
        assertThat(folder.resolve("dismissed-findings.txt")).content().contains("index out of range");
    }

    @Test
    void everythingIsTriedOnAThingAndTheTableFollowsTheGame() throws IOException {
        openTheSample();
        press(KeyCode.F5);
        awaitPrompt();
        command("Try Everything on an Object");
        eventually(() ->
                assertThat(((ComboBox<?>) node("#playtest-subject")).getItems()).hasSize(1));
        robot.interact(() ->
                ((ComboBox<?>) node("#playtest-subject")).getSelectionModel().selectFirst());
        find("#playtest-replies .reply-authors", "You are not carrying the storm lantern.");
        assertText("#game-text").doesNotContain("not carrying");

        click("#game-input");
        enter("take lantern");

        find("#playtest-replies .reply-authors", "Dropped.");
    }
}
