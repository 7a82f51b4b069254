package tadpole.ui.workbench;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import tadpole.ui.contribution.Command;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.Sheets;
import tadpole.ui.workbench.CommandSearch.Entry;

/** The searchable list of every command, with its keys. */
final class Palette extends VBox {
    private static final int ROWS_ABOVE_SELECTION = 6;

    private final Sheets sheets;
    private final TextField query = Controls.searchField("palette-query", "Type part of a command's name");
    private final RowList<Entry> list =
            new RowList<>("palette", FXCollections.observableArrayList(), Palette::render, this::run);

    private Palette(Sheets sheets, List<Entry> entries) {
        this.sheets = sheets;
        getStyleClass().add("palette");
        getChildren().addAll(query, list);
        list.setAccessibleText("Commands");
        list.setPlaceholder(Controls.placeholder("No command has those words."));
        query.textProperty().subscribe(text -> {
            list.getItems().setAll(CommandSearch.find(entries, text));
            select(0);
        });
        query.setOnAction(event ->
                list.getSelectionModel().getSelectedItems().stream().findFirst().ifPresent(this::run));
        query.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
                event.consume();
                select(list.getSelectionModel().getSelectedIndex() + (event.getCode() == KeyCode.DOWN ? 1 : -1));
            }
        });
    }

    static void show(Sheets sheets, List<Command> commands) {
        var palette = new Palette(sheets, commands.stream().map(Entry::of).toList());
        sheets.show(palette, palette.query);
    }

    private void select(int index) {
        if (!list.getItems().isEmpty()) {
            int row = Math.floorMod(index, list.getItems().size());
            list.getSelectionModel().select(row);
            list.scrollTo(Math.max(0, row - ROWS_ABOVE_SELECTION));
        }
    }

    private void run(Entry entry) {
        if (entry.enabled()) {
            sheets.close();
            if (entry.command().isEnabled()) {
                entry.command().action().run();
            }
        }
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
