package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The layouts, and the notices that float over them. */
class LayoutWindowTest extends WindowFixture {
    @Test
    void aStopSwitchesAndTheKeyboardAndTheEditorsPlaceSurvive() throws Exception {
        goTo("@crash");
        run();
        double scrolled = onFxThread(() -> editor().getEstimatedScrollY());
        assertThat(scrolled).isPositive();
        eventually(() -> {
            assertThat(bounds("#game-input").getMinY())
                    .isGreaterThan(bounds("#problems-tab").getMaxY());
            assertThat(editor().getScene().lookup("#stack-tab")).isNull();
        });

        press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        click("#variables-filter");
        click("#choose-writing");
        awaitPrompt();
        eventually(() -> assertThat(editor().getEstimatedScrollY()).isCloseTo(scrolled, within(1.0)));

        enter("debug");
        eventually(() -> assertRows("#call-stack").isNotEmpty());
        eventually(
                () -> assertThat(node("#game-input").getScene().getFocusOwner()).isSameAs(node("#game-input")));
        press(KeyCode.SHIFT, KeyCode.F5);
        awaitLayout("writing");

        click("#choose-debugging");
        quitAndStartAgain();
        awaitLayout("debugging");
    }

    @Test
    void aLargePaneCoversTheEditorUntilThatIsNeededAndNeverTheGame() {
        run();
        press(KeyCode.F1);
        enter("show profiler");
        eventually(() -> assertThat(bounds("#profiler-tab").getMaxX())
                .isLessThan(bounds("#game-text").getMinX()));
        press(KeyCode.SHORTCUT, KeyCode.G);
        enter("12");
        eventually(() -> assertThat(editor().getCurrentParagraph() + 1).isEqualTo(12));
    }

    @Test
    void aReleaseImageHasTheWindowForItsGame() {
        openGame(pantry.folder().resolve("pantry-release.t3"));
        eventually(() -> {
            assertText("#choose-writing").isEqualTo("Playing");
            assertThat(bounds("#game-input").getWidth())
                    .isGreaterThan(0.95 * node("#game-input").getScene().getWidth());
            assertThat(bounds(".notice-card").intersects(bounds("#game-input"))).isFalse();
        });
        showDebugger();
        eventually(() -> assertThat(bounds("#call-stack").getWidth()
                        / node("#call-stack").getScene().getWidth())
                .isCloseTo(0.25, within(0.02)));
        openGame(pantry.image());
        awaitEditor("pantry.t");
    }

    @Test
    void aNoticeMovesNothingAvoidsTheCaretAndCanBeReadAgain() {
        Bounds before = onFxThread(() -> bounds("#editor-area"));
        openGame(disk.resolve("absent.t3"));
        find(".notice-card", disk.toString());
        assertThat(onFxThread(() -> bounds("#editor-area"))).isEqualTo(before);

        for (int line = 1; line < 20; line += 6) {
            press(KeyCode.SHORTCUT, KeyCode.G);
            enter(String.valueOf(line));
            press(KeyCode.END);
            eventually(() -> {
                Bounds caret = editor().getCaretBounds().orElseThrow(AssertionError::new);
                Bounds card = bounds(".notice-card");
                assertThat(caret.getMaxY() < card.getMinY() || caret.getMinY() > card.getMaxY())
                        .isTrue();
            });
            // A slow machine must not find that it has gone by itself.
            openGame(disk.resolve("absent.t3"));
        }
        click("#dismiss-notice");
        eventually(() -> assertText("#notices").isEmpty());
        click("#notice-bell");
        eventually(() -> assertText("#recent-notices").containsOnlyOnce("absent.t3"));
    }

    private void awaitLayout(String name) {
        eventually(() -> assertThat(((ToggleButton) node("#choose-" + name)).isSelected())
                .isTrue());
    }

    private Bounds bounds(String selector) {
        Node node = node(selector);
        return node.localToScreen(node.getLayoutBounds());
    }
}
