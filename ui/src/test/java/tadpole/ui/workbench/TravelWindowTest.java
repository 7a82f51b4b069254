package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import tadpole.ui.controls.Controls;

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
    void pastedLinesAreTurnsAndTheLatestIsInSight() {
        run();
        robot.interact(() -> {
            Controls.copyToClipboard("A walkthrough\r\n" + "> wait\r\n".repeat(19) + ">sing\r\n>");
            ((TextInputControl) node("#game-input")).paste();
        });

        eventually(() -> assertRows("#path").last().asString().startsWith("20 > sing"));
        eventually(() -> assertRows("#tree").containsExactly("Opening", "19 turns…", "20 sing"));
    }

    @Test
    void theLogAndTheTreeTravelAndAnAbandonedBranchIsKept() throws IOException {
        run();
        enter("sing");
        enter("hum");
        eventually(() -> assertRows("#tree").containsExactly("Opening", "1 sing", "2 hum"));
        awaitPrompt();

        Path script = disk.resolve("saved.cmd");
        choices.add(script);
        press(KeyCode.F1);
        enter("save this path");
        eventually(() -> assertText("#notices").contains(script.toString()));
        assertThat(Files.readString(script)).isEqualTo("#tadpole 1 player html seed 1\n>sing\n>hum\n");

        click("#debug-turn-link");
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

        click("#playthroughs-tab");
        click("#tree .row", "2 hum");
        click("#debug-turn-link");
        eventually(() -> assertText("#past-sign").isEqualTo("In the past: turn 1 of 2"));
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Y);
        enter("jam.name = 'honey'");
        run();
        enter("hum");
        click("#playthroughs-tab");
        eventually(() -> {
            assertRows("#tree").containsExactly("Opening", "1 sing", "2 hum", "2 hum");
            assertText("#path").contains("after your edit jam.name = 'honey'");
        });
    }
}
