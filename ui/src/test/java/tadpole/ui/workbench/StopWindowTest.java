package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** What a stop shows at a glance, and the ways to look further. */
class StopWindowTest extends WindowFixture {
    @Test
    void aStopCanBeReadAndLookedInto() {
        breakAt("@describe");
        run();
        enter("take");
        awaitStopAt("@describe");
        find(".inline-value", "spoons = 6, count = 2");
        find(".ran-line", "");

        editAnArgumentAndCopyTheStack();
        filterAndEvaluateAMethod();
        lookInsideASelection();
        lookInsideAnAnswer();

        press(KeyCode.ALT, KeyCode.F11);
        click("#step-targets .list-cell", "Step into describe()");
        awaitStopAt("@name");
    }

    private void editAnArgumentAndCopyTheStack() {
        doubleClick("#variables .value-cell", "2");
        enter("7");
        find(".inline-value", "spoons = 6, count = 7");
        click("#stack-tab");
        find("#call-stack .list-cell:selected .own-call", "jam.take(7");
        click("#copy-stack");
        eventually(() -> assertThat(Clipboard.getSystemClipboard().getString())
                .startsWith("jam.take(7, manner: 'carefully') at " + pantry.at("@describe") + "\nobey('take') at "));
    }

    private void filterAndEvaluateAMethod() {
        click("#variables-filter");
        robot.write("DESC", 0);
        eventually(() -> assertRows("#variables").hasSize(3).last().asString().startsWith("describe"));
        click("#variables .hyperlink", "Evaluate");
        find("#variables .value-cell", "'plum jam'");
    }

    private void lookInsideASelection() {
        robot.interact(() -> {
            int start = editor().getText().indexOf("['plums'");
            editor().selectRange(start, start + "['plums', 'sugar']".length());
            editor().requestFocus();
        });
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.I);
        click("#look-inside");
        find("#hover-values .tree-table-row-cell", "[2] 'sugar'");
    }

    private void lookInsideAnAnswer() {
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Y);
        enter("jam");
        click("#console .list-cell", "jam");
        click("#console .list-cell", "ingredients = ");
        find("#console .list-cell", "[1] = 'plums'");
        click("#console .list-cell", "jam");
        eventually(() -> assertRows("#console").containsExactly("› jam", "jam"));
    }
}
