package tadpole.ui.controls;

import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.Ikon;
import tadpole.ui.contribution.Command;

/** Puts a command of the window into a pane as well. */
public final class PaneButtons {
    private PaneButtons() {}

    /** The button's ID is the command's, followed by {@code -button}. */
    public static Button of(Command command, Ikon icon) {
        String key =
                command.keys().isEmpty() ? "" : " (" + command.keys().get(0).getDisplayText() + ")";
        Button button = Controls.iconButton(command.id() + "-button", icon, command.title() + key, command.action());
        button.disableProperty().bind(command.enabled().map(on -> !on).orElse(true));
        return button;
    }

    public static MenuItem menuItem(Command command) {
        var item = new MenuItem(command.title());
        item.disableProperty().bind(command.enabled().map(on -> !on));
        item.setOnAction(event -> command.action().run());
        return item;
    }
}
