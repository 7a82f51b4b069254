package tadpole.ui.workbench;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.Ikon;
import tadpole.ui.controls.Controls;

/** Something the user can ask for. The menus, the toolbar and the keyboard all offer it through this one record. */
record Command(String id, String name, List<KeyCombination> keys, ObservableValue<Boolean> enabled, Runnable action) {
    MenuItem menuItem() {
        var item = new MenuItem(name);
        item.setId(id + "-item");
        keys.stream().findFirst().ifPresent(item::setAccelerator);
        item.disableProperty().bind(enabled.map(on -> !on));
        item.setOnAction(event -> action.run());
        return item;
    }

    Button button(Ikon icon, String caption) {
        String key = keys.isEmpty() ? "" : " (" + keys.get(0).getDisplayText() + ")";
        Button button = Controls.iconButton(id, icon, name + key, action);
        button.setText(caption);
        // A click leaves the keyboard where it was, as in the game's command line.
        button.setFocusTraversable(false);
        button.disableProperty().bind(enabled.map(on -> !on));
        return button;
    }
}
