package tadpole.ui.navigation;

import atlantafx.base.controls.Spacer;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.source.QueryControls;

/** Searches the project and its libraries as a phrase is typed. */
final class SearchPane extends ToolPane {
    private final TextField phrase = Controls.searchField("search-phrase", "Search all files");
    private final QueryControls options = new QueryControls(phrase);
    private final CheckBox libraries = new CheckBox("Libraries");
    private final SearchModel model;

    SearchPane(SearchModel model, Consumer<Destination> go) {
        super("Search");
        this.model = model;
        var list = new RowList<>("search", model.matches(), SearchPane::render, go);
        list.setAccessibleText("Matches");
        list.setPlaceholder(
                Controls.placeholder("Each line of the project and its libraries that has the phrase is listed here."));
        libraries.setSelected(true);
        var switches = new HBox(libraries, new Spacer());
        switches.getChildren().addAll(options.buttons());
        Label summary = Controls.paragraph("", "dim");
        summary.setId("search-summary");
        summary.textProperty().bind(model.summary());
        Controls.showWhile(summary, summary.textProperty().isNotEmpty());
        var form = new VBox(phrase, switches, summary);
        form.getStyleClass().add("search-form");
        setTop(form);
        setCenter(list);
        options.query().subscribe(query -> search());
        libraries.setOnAction(event -> search());
        phrase.setOnAction(event -> search());
        phrase.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                list.choose(0, 0);
                list.requestFocus();
            }
        });
    }

    /** Takes the keyboard, and searches for a text unless it is empty. */
    void begin(String text) {
        if (!text.isEmpty() && !text.contains("\n")) {
            phrase.setText(text);
        }
        search();
        phrase.requestFocus();
        phrase.selectAll();
    }

    private void search() {
        model.search(options.query().getValue(), libraries.isSelected());
    }

    private static Node render(Destination match) {
        Label text = Controls.label(match.title());
        text.setTooltip(new Tooltip(match.title()));
        return new VBox(text, Controls.label(match.place(), "dim"));
    }
}
