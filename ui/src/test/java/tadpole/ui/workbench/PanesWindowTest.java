package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import tadpole.debugger.SourceLocation;

/** The panes around the debugger: game input, the log, and moving about in a source file. */
class PanesWindowTest extends WindowFixture {
    @Test
    void theGamePaneRecallsCommandsAndSendsSingleKeys() {
        run();
        enter("key");
        eventually(() -> assertText("#status").isEqualTo("The game waits for a key."));
        press(KeyCode.LEFT);
        awaitPrompt();
        press(KeyCode.UP);
        press(KeyCode.ENTER);
        eventually(() -> assertText("#status").isEqualTo("The game waits for a key."));
        robot.write("y");
        eventually(() -> {
            assertText("#game-text").endsWith(">key\nYou pressed [left].\n>key\nYou pressed y.\n>");
            assertText("#game-input").isEmpty();
        });
    }

    @Test
    void theLogLinksFiltersCopiesAndClears() {
        SourceLocation origin = pantry.at("@log");
        showDebugger();
        click("#log-tab");
        run();
        click("#log .hyperlink", origin.toString());
        eventually(() -> assertThat(editor().getCurrentParagraph() + 1).isEqualTo(origin.line()));

        click("#copy-log");
        eventually(() -> assertThat(Clipboard.getSystemClipboard().getString())
                .matches("\\d\\d:\\d\\d:\\d\\d\\.\\d{3} Pantry opened \\(" + origin + "\\)\n"));

        click("#log-filter");
        robot.write("x");
        eventually(() -> assertText("#log .placeholder-text").isEqualTo("No message matches the filter."));
        press(KeyCode.BACK_SPACE);
        eventually(() -> assertRows("#log").hasSize(1));
        click("#clear-log");
        eventually(() -> assertRows("#log").isEmpty());
    }

    @Test
    void aLongLogKeepsItsThumbAndNeitherItNorQuittingDrawsAComplaint() throws Exception {
        try (var log = new JavaFxLog()) {
            showDebugger();
            click("#log-tab");
            run();
            enter("flood");
            eventually(() -> assertThat(((ListView<?>) node("#log")).getItems()).hasSizeGreaterThan(1000));
            press(KeyCode.F6);
            eventually(() -> assertText("#run-state").isEqualTo("Stopped"));
            click("#console-tab");
            click("#log-tab");
            eventually(() -> assertThat(node("#log .scroll-bar:vertical .thumb")
                            .getLayoutBounds()
                            .getHeight())
                    .isGreaterThan(20));
            quitAndStartAgain();
            awaitEditor("pantry.t");
            assertThat(log.messages()).isEmpty();
        }
    }

    @Test
    void findWalksThroughTheMatchesAndScrollsToThem() {
        press(KeyCode.SHORTCUT, KeyCode.F);
        robot.write("NOTHING", 0);
        eventually(() -> assertText("#find-result").isEqualTo("1 of 2"));
        press(KeyCode.F3);
        int line = pantry.at("@crash").line();
        eventually(() -> {
            assertThat(editor().getSelectedText()).isEqualTo("nothing");
            assertThat(editor().getCurrentParagraph() + 1).isEqualTo(line);
        });
        find(".gutter", String.valueOf(line));
        robot.write("?");
        eventually(() -> assertText("#find-result").isEqualTo("Not found"));
    }
}
