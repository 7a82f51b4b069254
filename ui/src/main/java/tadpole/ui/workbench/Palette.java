package tadpole.ui.workbench;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import tadpole.ui.contribution.Command;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Picker;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.Sheets;
import tadpole.ui.workbench.CommandSearch.Entry;

/** The searchable list of every command, with its keys. */
final class Palette {
    private Palette() {}

    static void show(Sheets sheets, List<Command> commands) {
        List<Entry> entries = commands.stream().map(Entry::of).toList();
        var offer = new Picker.Offer<Entry>(
                "palette",
                "Type part of a command's name",
                "No command has those words.",
                text -> CommandSearch.find(entries, text),
                Palette::render);
        Picker.show(sheets, offer, Entry::enabled, entry -> {
            if (entry.command().isEnabled()) {
                entry.command().action().run();
            }
        });
    }

    private static Node render(Entry entry) {
        HBox row = RowList.row(
                List.of(Controls.label(entry.title())),
                Controls.label(entry.menu(), "dim"),
                entry.keys().isEmpty() ? List.of() : List.of(Controls.label(entry.keys(), "keys")));
        row.setDisable(!entry.enabled());
        return row;
    }
}
