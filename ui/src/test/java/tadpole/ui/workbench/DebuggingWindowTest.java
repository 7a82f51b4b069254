package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Stopping a game, looking inside it and changing it, with clicks and keys. */
class DebuggingWindowTest extends WindowFixture {
    @Test
    void aBreakpointIsHitAndAnEditedLocalChangesWhatTheGamePrints() {
        showDebugger();
        click("#breakpoints-tab");
        click("#project-tree .tree-cell", "jars.t");
        click(".gutter", String.valueOf(pantry.at("@take").line()));
        eventually(() ->
                assertRows("#breakpoints").containsExactly(pantry.at("@take").toString()));
        click("#stack-tab");
        click("#run-game");
        awaitPrompt();
        enter("take");

        awaitStopAt("@take");
        eventually(() -> assertRows("#call-stack")
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith("jam.take(2")
                                .endsWith(pantry.at("@take").toString()),
                        row -> assertThat(row).isEqualTo("obey('take') " + pantry.at("@call")),
                        row -> assertThat(row).isEqualTo("main() " + pantry.at("@obey")),
                        row -> assertThat(row).startsWith("_main(")));
        press(KeyCode.F10);
        awaitStopAt("@describe");
        press(KeyCode.F11);
        awaitStopAt("@name");
        press(KeyCode.SHIFT, KeyCode.F11);
        eventually(() -> assertRows("#call-stack").first().asString().startsWith("jam.take("));

        doubleClick(".value-cell", "6");
        enter("40");
        find(".tree-table-row-cell", "spoons 40");
        click("#go");
        awaitPrompt();
        eventually(() -> {
            assertText("#game-text").endsWith(">take\nYou carefully take 40 spoons of plum jam.\n>");
            assertThat(editor().lookupAll(".current-line, .current-line-arrow")).isEmpty();
        });
    }

    @Test
    void anObjectStaysExpandedAcrossStepsAndItsPropertyCanBeEdited() {
        showDebugger();
        click("#breakpoints-tab");
        breakAt("@comment");
        eventually(() -> assertRows("#breakpoints")
                .containsExactly(pantry.at("@describe").toString()));
        run();
        enter("take");
        awaitStopAt("@describe");
        find(".tree-table-row-cell", "manner 'carefully'");

        click(".name-cell", "self");
        press(KeyCode.RIGHT);
        click(".value-cell", "'plum jam'");
        press(KeyCode.F2);
        enter("'unclosed");
        eventually(() -> assertText("#variables-problem").startsWith("name was not changed."));
        press(KeyCode.ENTER);
        enter("'honey'");
        find(".tree-table-row-cell", "name 'honey'");

        click("#step-over");
        awaitStopAt("@print");
        find(".tree-table-row-cell", "label 'honey'");
        find(".tree-table-row-cell", "name 'honey'");
    }

    @Test
    void anOuterFrameShowsItsOwnLineAndVariables() {
        run();
        enter("debug");
        awaitStopAt("@after-break");
        click("#call-stack .row", "main()");
        eventually(() -> {
            assertMarked(".frame-line", "@obey");
            assertRows("#variables").anyMatch(row -> row.startsWith("command 'debug'"));
        });
        run();
        eventually(() -> {
            assertText("#game-text").contains("Back from the debugger.");
            assertRows("#call-stack").isEmpty();
            assertRows("#variables").isEmpty();
        });
    }

    @Test
    void aPauseAtThePromptLeavesTheGameUndisturbed() {
        run();
        press(KeyCode.F6);
        awaitStopAt("@prompt");
        enter("sing");
        run();
        eventually(() -> assertText("#game-text").isEqualTo("You are in the pantry.\n>sing\nYou cannot sing here.\n>"));
    }

    @Test
    void aGameThatPrintsAndLogsWithoutEndCanBePausedAndRestarted() {
        run();
        enter("flood");
        eventually(() -> assertText("#game-text").doesNotContain("pantry"));
        press(KeyCode.F6);
        eventually(() -> assertText("#run-state").isEqualTo("Stopped"));
        click("#restart");
        eventually(() -> assertText("#game-text").isEqualTo("You are in the pantry.\n>"));
        press(KeyCode.SHIFT, KeyCode.F5);
        eventually(() -> assertText("#run-state").isEqualTo("Ended"));
    }

    @Test
    void aRunTimeErrorStopsAtItsLineAndTheFailedGameRunsAgain() {
        run();
        enter("crash");
        awaitStopAt("@crash");
        eventually(() -> assertText("#notices").contains("nil object reference"));
        press(KeyCode.F5);
        eventually(() -> assertText("#run-state").isEqualTo("Ended"));
        press(KeyCode.F11);
        awaitStopAt("@log");
        eventually(() -> assertText("#notices").isEmpty());
    }

    @Test
    void aRemovedBreakpointNoLongerStops() {
        showDebugger();
        click("#breakpoints-tab");
        breakAt("@take");
        click("#remove-breakpoint");
        run();
        enter("take");
        eventually(() -> assertText("#game-text").contains("6 spoons"));
    }
}
