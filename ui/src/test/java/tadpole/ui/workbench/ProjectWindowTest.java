package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** An author's first sitting, from an empty folder to the next morning. */
class ProjectWindowTest extends WindowFixture {
    @Test
    void aNewProjectIsFixedDebuggedResumedAndFoundAsItWasLeft() throws Exception {
        createPlainProject();

        replaceInSource("greet(name);", "gret(name);");
        press(KeyCode.F5);
        click("#problems .list-cell", "cave.t:");
        eventually(() -> assertThat(editor().getSelectedText()).isEqualTo("gret"));
        robot.write("greet", 0);

        robot.interact(() -> editor().moveTo(editor().getText().indexOf("<<greeting>>")));
        press(KeyCode.F9);
        run();
        eventually(() -> assertRows("#problems").isEmpty());
        enter("Ann");
        doubleClick(".value-cell", "'Hello'");
        enter("'Hail'");
        find(".value-cell", "'Hail'");
        run();
        eventually(() -> assertText("#game-text").contains("Hail, Ann!"));

        replaceInSource("'Hello'", "'Welcome'");
        press(KeyCode.SHORTCUT, KeyCode.F5);
        eventually(() -> assertText("#notices").contains("first at turn 1"));
        eventually(() -> assertText("#path").contains("Hail,", "Welcome,"));
        eventually(() -> assertText("#game-text").contains("Welcome, Ann!"));

        command("dark theme");
        command("show watches");
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.W);
        try (var log = new JavaFxLog()) {
            quitAndStartAgain();
            awaitEditor("cave.t");
            assertThat(log.messages()).isEmpty();
        }

        eventually(() -> {
            assertThat(editor().getText()).contains("'Welcome'");
            assertThat(editor().getScene().lookup(".root.dark")).isNotNull();
            assertThat(editor().getScene().lookup("#watches-tab")).isNull();
        });
        run();
        enter("Bo");
        find(".value-cell", "'Welcome'");
    }

    private void createPlainProject() {
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        robot.write("Cave", 0);
        click("#starter-plain");
        choices.add(disk.resolve("my games"));
        click("#new-browse");
        eventually(
                () -> assertThat(((TextField) node("#new-location")).getText()).endsWith("my games"));
        click("#form-confirm");
        awaitEditor("cave.t");
        find("#project-tree .tree-cell", "cave.t3m");
    }

    private void replaceInSource(String old, String replacement) {
        robot.interact(() -> {
            int start = editor().getText().indexOf(old);
            editor().replaceText(start, start + old.length(), replacement);
        });
    }

    private void command(String words) {
        press(KeyCode.F1);
        enter(words);
    }
}
