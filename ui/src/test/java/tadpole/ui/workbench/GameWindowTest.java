package tadpole.ui.workbench;

import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.PickResult;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class GameWindowTest extends WindowFixture {
    @Test
    void aCommandsMenuGoesBackToItsPromptWhereTypingPlaysOn() {
        run();
        enter("take");
        eventually(() -> assertText("#game-text").contains("6 spoons"));
        awaitPrompt();

        Node command = find("#game-text .game-typed", "");
        robot.interact(() -> command.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 0, 0, false, new PickResult(command, 0, 0))));
        robot.interact(() -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast)
                .toList()
                .forEach(menu -> {
                    menu.getItems().stream()
                            .filter(item -> "Go to the Moment of This Text".equals(item.getText()))
                            .forEach(MenuItem::fire);
                    menu.hide();
                }));
        eventually(() -> {
            assertText("#game-text").isEqualTo("You are in the pantry.\n>");
            assertText("#status").doesNotStartWith("Running");
        });

        click("#game-input");
        enter("sing");
        eventually(() -> assertText("#game-text").isEqualTo("You are in the pantry.\n>sing\nYou cannot sing here.\n>"));
    }
}
