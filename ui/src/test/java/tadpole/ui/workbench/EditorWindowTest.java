package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditorWindowTest extends WindowFixture {
    private static final String GAME = """
            #include <tads.h>

            /* Tells the player what they said. */
            repeatBack(words) { "You said <<words>>.\\n"; }

            main(args)
            {
                for (;;)
                {
                    "\\n&gt;";
                    local line = inputLine();
                    if (line == 'secret')
                        "Hush.\\n";
                    repeatBack(line);
                }
            }
            """;

    private Path source;

    @BeforeEach
    void openProject() throws IOException {
        Path folder = Files.createDirectories(disk.resolve("echo"));
        source = Files.writeString(folder.resolve("echo.t"), GAME.replace("\n", "\r\n"));
        openGame(Files.writeString(folder.resolve("echo.t3m"), "-source echo\n"));
        awaitEditor("echo.t");
        click("#outline-tab");
        find("#outline .row", "repeatBack()");
    }

    @Test
    void aTypoIsMarkedAsItIsTypedAndFixedByReplacing() {
        goToLine(5);
        enter("extra() {");
        robot.write("repea", 0);
        find("#completions .row", "repeatBack");
        press(KeyCode.TAB);
        enter("(mispelt);");
        robot.write("}", 0);
        find(".gutter.error-mark", "6");
        press(KeyCode.SHORTCUT, KeyCode.S);
        eventually(() -> assertThat(source).content().contains("extra() {\r\n    repeatBack(mispelt);\r\n}\r\n"));

        press(KeyCode.CONTROL, KeyCode.H);
        robot.write("mispelt", 0);
        press(KeyCode.TAB);
        robot.write("'hello'", 0);
        click("#replace-all");
        press(KeyCode.ESCAPE);
        press(KeyCode.SHORTCUT, KeyCode.SLASH);
        eventually(() -> assertThat(editor().getText(5)).isEqualTo("    // repeatBack('hello');"));
        press(KeyCode.SHORTCUT, KeyCode.Z);
        press(KeyCode.SHORTCUT, KeyCode.W);
        click("#save-choice");
        eventually(() -> assertThat(source).content().contains("\n    repeatBack('hello');\r\n"));
    }

    @Test
    void twoEditorsShareATextAndEachHasItsFolds() {
        goToLine(13);
        press(KeyCode.SHORTCUT, KeyCode.A);
        press(KeyCode.SHORTCUT, KeyCode.C);
        press(KeyCode.SHORTCUT, KeyCode.V);
        eventually(() -> assertThat(editor().getStyleOfChar(7, 5)).containsExactly("token-keyword"));
        goToLine(13);
        press(KeyCode.F9);
        press(KeyCode.ALT, KeyCode.DOWN);
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.OPEN_BRACKET);
        eventually(() -> assertThat(
                        node(".gutter .breakpoint").getParent().getParent().lookup(".folded-sign"))
                .isNotNull());
        press(KeyCode.DOWN);
        find("#caret-status", "Line 15,");

        press(KeyCode.SHORTCUT, KeyCode.BACK_SLASH);
        eventually(() -> assertThat(node("#side-editor .code-area").isFocused()).isTrue());
        press(KeyCode.SHORTCUT, KeyCode.Z);
        eventually(() -> assertText("#source-tabs .code-area").isEqualTo(GAME));
        press(KeyCode.SHORTCUT, KeyCode.W);
        eventually(
                () -> assertThat(editor().getParagraph(12).getParagraphStyle()).isEmpty());
    }

    @Test
    void searchLeadsToAWordAndTheWordToItsDefinition() {
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.F);
        robot.write("repeatBack(l", 0);
        eventually(() -> assertRows("#search").containsExactly("echo.t 1", "14 repeatBack(l ine);"));
        click("#search .tree-cell", "14");
        press(KeyCode.LEFT);
        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.I);
        eventually(() -> assertText(".hover-note").endsWith("Tells the player what they said."));
        press(KeyCode.F12);
        find("#caret-status", "Line 4, column 1");
        press(KeyCode.F2);
        enter("echo");
        eventually(() -> assertThat(editor().getText()).isEqualTo(GAME.replace("repeatBack", "echo")));

        press(KeyCode.SHORTCUT, KeyCode.T);
        enter("inputLine");
        awaitEditor("tadsio.h");
        eventually(() -> assertThat(editor().isEditable()).isFalse());
    }

    @Test
    void aRunBecomesATestThatNoticesAChange() {
        showDebugger();
        run();
        enter("hello");
        awaitPrompt();
        press(KeyCode.F1);
        enter("bless this path");
        enter("greeting");
        find("#path .chip", "greeting.cmd");

        goToLine(4);
        press(KeyCode.END);
        for (int i = 0; i < "\\n\"; }".length(); i++) {
            press(KeyCode.LEFT);
        }
        robot.write(" Twice.", 0);
        find(".outdated-flag", "This file is newer");
        click("#replay-all-button");
        find("#changes .label", "Reworded in turn 1");
        press(KeyCode.F1);
        enter("mark the lines");
        find(".gutter.unreached-mark", "13");
    }

    private void goToLine(int line) {
        press(KeyCode.SHORTCUT, KeyCode.G);
        enter(String.valueOf(line));
    }
}
