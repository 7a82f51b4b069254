package tadpole.ui.contribution;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.Ikon;

/**
 * Something the user can ask for. The menus, the toolbar, the palette and the keyboard all offer it through this one
 * record. Its keys work wherever the keyboard is; while it is disabled, they go to the control that has the keyboard.
 */
public record Command(
        String id,
        String title,
        Runnable action,
        Optional<MenuGroup> group,
        List<KeyCombination> keys,
        ObservableValue<Boolean> enabled,
        Optional<ObservableValue<Boolean>> checked,
        Optional<Tool> tool) {

    /** A button on the toolbar, where it sits with the others of its menu group. */
    public record Tool(Ikon icon, ObservableValue<String> caption) {}

    /** A command that is always enabled, and is offered only by the palette. */
    public static Command of(String id, String title, Runnable action) {
        return new Command(
                id,
                title,
                action,
                Optional.empty(),
                List.of(),
                new SimpleBooleanProperty(true),
                Optional.empty(),
                Optional.empty());
    }

    public Command in(MenuGroup menuGroup) {
        return new Command(id, title, action, Optional.of(menuGroup), keys, enabled, checked, tool);
    }

    /** Takes names such as {@code Shortcut+Shift+F5}, where Shortcut is Cmd on macOS and Ctrl elsewhere. */
    public Command withKeys(String... names) {
        List<KeyCombination> parsed =
                Stream.of(names).map(KeyCombination::valueOf).toList();
        return new Command(id, title, action, group, parsed, enabled, checked, tool);
    }

    public Command enabledWhen(ObservableValue<Boolean> condition) {
        return new Command(id, title, action, group, keys, condition, checked, tool);
    }

    /** Gives the menu item a tick. The action is what changes the condition. */
    public Command checkedWhen(ObservableValue<Boolean> condition) {
        return new Command(id, title, action, group, keys, enabled, Optional.of(condition), tool);
    }

    /** Adds a button that shows only an icon: a small screen has room for few captions. */
    public Command onToolbar(Ikon icon) {
        return onToolbar(icon, new SimpleStringProperty(""));
    }

    public Command onToolbar(Ikon icon, ObservableValue<String> caption) {
        return new Command(id, title, action, group, keys, enabled, checked, Optional.of(new Tool(icon, caption)));
    }

    /** The same command, which first does something else. */
    public Command after(Runnable preparation) {
        Runnable both = () -> {
            preparation.run();
            action.run();
        };
        return new Command(id, title, both, group, keys, enabled, checked, tool);
    }

    public boolean isEnabled() {
        return Boolean.TRUE.equals(enabled.getValue());
    }
}
