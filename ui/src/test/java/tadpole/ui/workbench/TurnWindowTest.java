package tadpole.ui.workbench;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Questions about turns that have been played. */
class TurnWindowTest extends WindowFixture {
    @Test
    void aCallAndAMessageLoggedAfterwardsLeadToTheirMoments() {
        run();
        enter("take");
        eventually(() -> assertText("#game-text").contains("6 spoons"));
        awaitPrompt();

        click("#turn-tab");
        click("#turn-changes");
        press(KeyCode.RIGHT);
        click("#turn-lines .turn-text", "jam.describe() → 'plum jam'");
        awaitStopAt("@name");

        goTo("@take");
        press(KeyCode.SHIFT, KeyCode.F9);
        robot.write("\t\t", 0);
        enter("Taking <<count>>");
        eventually(() -> assertText("#log-count").isEqualTo("2"));
        click("#log-tab");
        click("#log .log-message", "Taking 2");
        awaitStopAt("@take");
        eventually(() -> assertRows("#log").last().asString().contains("turn 1", "Taking 2"));
    }
}
