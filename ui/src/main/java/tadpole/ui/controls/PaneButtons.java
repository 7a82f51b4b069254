package tadpole.ui.controls;

import javafx.scene.control.Button;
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
}
