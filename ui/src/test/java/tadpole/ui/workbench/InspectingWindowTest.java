package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Watches, the console, the browser, breakpoints of every kind, byte code and the profiler. */
class InspectingWindowTest extends WindowFixture {
    @Test
    void watchesTheConsoleAndTheBrowserWorkAtThePrompt() {
        showDebugger();
        run();
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.A);
        enter("jam.name");
        enter("1/0");
        find("#watches .tree-table-row-cell", "jam.name 'plum jam'");
        eventually(() -> assertRows("#watches").last().asString().contains("division by zero"));
        click("#watches .name-cell", "1/0");
        press(KeyCode.DELETE);

        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Y);
        robot.write("jam.ingr", 0);
        press(KeyCode.TAB);
        eventually(() -> assertText("#console-input").isEqualTo("jam.ingredients"));
        enter("[1]");
        find("#console .list-cell", "'plums'");
        press(KeyCode.UP);
        press(KeyCode.HOME);
        enter("jam.name = ");
        eventually(() -> assertRows("#watches").singleElement().asString().startsWith("jam.name 'plums'"));
        find("#watches .value-cell:changed", "'plums'");

        doubleClick("#watches .value-cell", "'plums'");
        enter("'a' + 'b'");
        find("#watches .value-cell", "'ab'");

        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.J);
        robot.write("Jar", 0);
        eventually(() -> assertRows("#objects").singleElement().asString().containsOnlyOnce("Jar"));
        click("#objects .name-cell", "Jar");
        click("#row-source");
        awaitEditor("jars.t");
        choose("#browser-view", "Symbols");
        find("#symbols .row", "Jar");
    }

    @Test
    void breakpointsLogCountWaitForWritesAndReturnWithTheGame() {
        showDebugger();
        goTo("@take");
        press(KeyCode.SHIFT, KeyCode.F9);
        robot.write("count == 2\t2\t", 0);
        enter("Taking <<count>>");
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.B);
        enter("Jar.describe");
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.A);
        enter("jam.name");
        List<String> rows = List.of(
                pantry.at("@take") + ", if count == 2, from hit 2, logs Taking <<count>>", "Jar.describe is called");

        openGame(pantry.folder().resolve("pantry-release.t3"));
        eventually(() -> assertRows("#breakpoints").isEmpty());
        openGame(pantry.image());
        eventually(() -> assertRows("#breakpoints").isEqualTo(rows));

        run();
        enter("take");
        awaitStopAt("@name");
        click("#breakpoints .row", "Jar.describe");
        press(KeyCode.SPACE);
        run();
        enter("take");
        click("#log-tab");
        eventually(() ->
                assertRows("#log").filteredOn(row -> row.contains("Taking 2")).hasSize(1));

        click("#watches .name-cell", "jam.name");
        click("#break-on-write");
        find("#breakpoints .row", "jam.name is written");

        click("#stop-on-errors");
        click("#game-input");
        enter("crash");
        eventually(() -> assertText("#run-state").isEqualTo("Ended"));
    }

    @Test
    void runToCursorSetNextStatementReturnedValuesAndTheProfiler() {
        run();
        goTo("@name");
        press(KeyCode.F4);
        click("#game-input");
        enter("take");
        awaitStopAt("@name");
        press(KeyCode.SHIFT, KeyCode.F11);
        find("#variables .tree-table-row-cell", "(returned) 'plum jam'");
        goTo("@take");
        press(KeyCode.SHIFT, KeyCode.F4);
        awaitStopAt("@take");

        fromPalette("Profile the Game");
        run();
        click("#stop-profiling");
        click("#profile .table-cell", "Jar.describe");
        eventually(() -> assertThat(editor().getCurrentParagraph() + 1)
                .isCloseTo(pantry.at("@name").line(), within(2)));
        click("#show-flames");
        goTo("@crash");
        click(".flame-bar", "(game)");
        press(KeyCode.DOWN);
        press(KeyCode.ENTER);
        eventually(() -> assertThat(editor().getCurrentParagraph() + 1)
                .isNotEqualTo(pantry.at("@crash").line()));
    }

    @Test
    void aReleaseImageStepsByInstruction() {
        openGame(pantry.folder().resolve("pantry-release.t3"));
        eventually(() -> assertText("#notices").contains("release build"));

        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.F10);
        Node first = find(".current-instruction", ">");
        String address = onFxThread(() -> ((Label) first.lookup(".label")).getText());
        click("#step-instruction-button");

        eventually(() -> assertText(".current-instruction").doesNotStartWith(address));
    }

    private void fromPalette(String title) {
        press(KeyCode.F1);
        enter(title);
    }
}
