package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Going back in time, and coming forward again. */
class TravelWindowTest extends WindowFixture {
    @Test
    void stepsAndSearchesGoBackwardsAndThePresentIsOneClickAway() {
        run();
        enter("take");
        eventually(() -> assertText("#game-text").contains("6 spoons"));
        awaitPrompt();
        breakAt("@print");

        press(KeyCode.SHIFT, KeyCode.F6);
        awaitStopAt("@print");
        eventually(() -> assertText("#past-sign").isEqualTo("In the past: turn 1 of 1"));
        press(KeyCode.SHORTCUT, KeyCode.F10);
        awaitStopAt("@describe");
        click("#variables .name-cell", "spoons");
        click("#last-write");
        awaitStopAt("@take");
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.F11);
        awaitStopAt("@call");

        click("#leave-past");
        eventually(() -> assertText("#status").isEqualTo("The game waits for input."));
    }

    @Test
    void aTimelineThatIsOpenedByKeyboardShowsTheLatestTurn() {
        run();
        for (int turn = 0; turn < 20; turn++) {
            press(KeyCode.ENTER);
            awaitPrompt();
        }
        press(KeyCode.F1);
        enter("show timeline");
        eventually(() -> assertRows("#timeline").last().asString().startsWith("20 "));
    }

    @Test
    void theLogAndTheTimelineTravelAndAnAbandonedBranchIsKept() throws IOException {
        click("#timeline-tab");
        run();
        enter("sing");
        enter("hum");
        eventually(() -> assertRows("#timeline").containsExactly("1 sing", "2 hum"));
        awaitPrompt();
        Path script = disk.resolve("saved.cmd");
        choices.add(script);
        click("#save-script-button");
        eventually(() -> assertText("#notices").contains(script.toString()));
        assertThat(Files.readString(script)).isEqualTo(">sing\n>hum\n");

        click("#timeline .row", "2 hum");
        eventually(() -> {
            assertText("#past-sign").isEqualTo("In the past: turn 1 of 2");
            assertThat(editor().getScene().lookup("#stack-tab")).isNull();
        });

        showDebugger();
        click("#log-tab");
        click("#log .label", "Pantry opened");
        awaitStopAt("@log");
        press(KeyCode.SHORTCUT, KeyCode.F10);
        eventually(() -> assertRows("#log").isEmpty());

        click("#timeline-tab");
        click("#timeline .row", "2 hum");
        eventually(() -> assertText("#past-sign").isEqualTo("In the past: turn 1 of 2"));
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Y);
        enter("jam.name = 'honey'");

        Path branch = pantry.folder().resolve("branches").resolve("branch-1.cmd");
        click("#timeline-tab");
        eventually(() -> {
            assertText("#notices").contains(branch.toString());
            assertRows("#timeline").containsExactly("1 sing");
        });
        assertThat(Files.readString(branch)).isEqualTo(">sing\n>hum\n");
    }
}
