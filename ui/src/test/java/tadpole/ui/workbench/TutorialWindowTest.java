package tadpole.ui.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Follows the last part of docs/tutorial.md on a copy of the sample, whose first two bugs are already fixed. */
class TutorialWindowTest extends WindowFixture {
    private static final Path SAMPLE = Path.of("..", "samples", "lighthouse");
    private static final String BUG = "fuel = max(1, turns);";
    private static final String MOVE = "location = destination;\n    }";
    private static final List<String> COMMANDS = Stream.of(
                    "take lantern,north,down,light lantern,take key,take key,take oil,up,unlock door,east,up,fill beacon"
                            .split(","))
            .toList();

    @BeforeEach
    void openSample() throws IOException {
        Path folder = Files.createDirectories(disk.resolve("lighthouse"));
        Files.writeString(
                folder.resolve("lighthouse.t"),
                Files.readString(SAMPLE.resolve("lighthouse.t"))
                        .replace("carried == nil", "carried == []")
                        .replace("thingsIn(location)", "thingsIn(player)"));
        openGame(Files.copy(SAMPLE.resolve("lighthouse.t3m"), folder.resolve("lighthouse.t3m")));
        awaitEditor("lighthouse.t");
        run();
    }

    @Test
    void theWronglyWrittenPropertyIsFoundBackwardsFixedAndResumed() {
        COMMANDS.forEach(command -> {
            robot.interact(() -> ((TextInputControl) node("#game-input")).setText(command));
            press(KeyCode.ENTER);
        });
        eventually(() -> assertText("#game-text").contains("The lantern gutters"));
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.A);
        enter("lantern.fuel");
        find("#watches .value-cell", "0");
        click("#watches .name-cell", "lantern.fuel");

        for (String write : List.of("1 to 0", "2 to 1", "3 to 2", "4 to 3", "15 to 4")) {
            click("#last-write");
            eventually(() -> assertText("#status").isEqualTo("lantern.fuel was set from " + write));
            find("#watches .value-cell", write.substring(write.length() - 1));
        }
        eventually(() -> {
            assertMarked(".current-line", BUG);
            assertRows("#call-stack").element(1).asString().startsWith("door.unlock()");
        });
        click("#leave-past");
        eventually(() -> assertText("#status").isEqualTo("The game waits for input."));

        putCaretIn(BUG, BUG.indexOf("turns"));
        robot.write("fuel - ", 0);
        press(KeyCode.SHORTCUT, KeyCode.F5);
        find("#watches .value-cell", "7");
        click("#game-input");
        enter("light beacon");
        eventually(() -> assertText("#game-text").contains("You have won").doesNotContain("gutters"));
    }

    @Test
    void theWorldCanBeBrowsedAndABreakpointFollowsAnEditToItsStop() {
        showDebugger();
        click("#objects-tab");
        choose("#browser-view", "Macros");
        click("#browser-search");
        robot.write("T3DebugLog", 0);
        find("#macros .row", "T3DebugLog");

        putCaretIn(MOVE, 0);
        press(KeyCode.F9);
        int line = onFxThread(() -> editor().getCurrentParagraph() + 1);
        robot.interact(() -> editor().insertText(0, "\n\n"));
        click("#breakpoints-tab");
        eventually(() -> assertRows("#breakpoints").containsExactly("lighthouse.t:" + (line + 2)));

        click("#stack-tab");
        click("#my-code-only");
        click("#game-input");
        enter("take lantern");
        eventually(() -> {
            assertMarked(".current-line", "location = destination;");
            assertRows("#call-stack").last().asString().endsWith("library calls");
        });
        putCaretIn(MOVE, MOVE.indexOf("destination"));
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.I);
        eventually(() -> assertText(".hover-note").contains("destination = player"));
    }

    private void putCaretIn(String text, int offset) {
        robot.interact(() -> {
            editor().moveTo(editor().getText().indexOf(text) + offset);
            editor().requestFocus();
        });
    }
}
