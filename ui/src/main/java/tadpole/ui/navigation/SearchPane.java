package tadpole.ui.navigation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.source.QueryControls;

/** Searches and replaces across the project as a phrase is typed. Usages, callers and subclasses are listed here too. */
final class SearchPane extends ToolPane {
    private final TextField phrase = Controls.searchField("search-phrase", "Search all files");
    private final TextField replacement = new TextField();
    private final QueryControls options = new QueryControls(phrase, true);
    private final ToggleButton replacing =
            QueryControls.toggle("search-replacing", MaterialDesignF.FIND_REPLACE, "Replace");
    private final CheckBox libraries = new CheckBox("Libraries");
    private final SearchModel model;
    private final PlaceTree<Finding> tree;

    SearchPane(SearchModel model, Consumer<Destination> go, Runnable replaceAll) {
        super("Search");
        this.model = model;
        tree = new PlaceTree<>("search", FindingRows::render, row -> go.accept(row.place()));
        tree.setAccessibleText("Results");
        Label empty =
                Controls.placeholder("Matches in the project's files are listed here, and so are a name's usages.");
        Controls.showWhile(empty, model.summary().map(String::isEmpty));
        setTop(form(replaceAll));
        setCenter(new StackPane(tree, empty));
        model.findings().subscribe(this::list);
        options.query().subscribe(query -> search());
        libraries.selectedProperty().subscribe(selected -> search());
        replacing.selectedProperty().subscribe(selected -> search());
        replacement.textProperty().subscribe(text -> search());
        phrase.setOnAction(event -> search());
        phrase.addEventFilter(KeyEvent.KEY_PRESSED, this::pressedInField);
        replacement.addEventFilter(KeyEvent.KEY_PRESSED, this::pressedInField);
        tree.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
                tree.selected().ifPresent(model::leaveOut);
            }
        });
    }

    private VBox form(Runnable replaceAll) {
        replacement.setId("search-replacement");
        replacement.setPromptText("Replace with");
        replacement.setAccessibleText("Replace with");
        replacement.getStyleClass().add("search-field");
        Button all = Controls.button("search-replace-all", "Replace All", replaceAll);
        all.disableProperty().bind(model.canReplace().map(can -> !can));
        replacement.setOnAction(event -> all.fire());
        Controls.showWhile(replacement, replacing.selectedProperty());
        Controls.showWhile(all, replacing.selectedProperty());
        libraries.setSelected(true);
        var switches = new HBox();
        switches.getChildren().addAll(options.buttons());
        switches.getChildren().add(replacing);
        Label summary = Controls.paragraph("", "dim");
        summary.setId("search-summary");
        summary.textProperty().bind(model.summary());
        Controls.showWhile(summary, summary.textProperty().isNotEmpty());
        // The fields come first, so that Tab leads from one to the other.
        var form = new VBox(new FlowPane(phrase, replacement, all, switches, libraries), summary);
        form.getStyleClass().add("search-form");
        return form;
    }

    private void pressedInField(KeyEvent event) {
        if (event.getCode() == KeyCode.DOWN) {
            event.consume();
            focusResults();
        }
    }

    private void list(List<Finding> findings) {
        int row = tree.getSelectionModel().getSelectedIndex();
        tree.getSelectionModel().clearSelection();
        FindingRows.fill(tree.getRoot(), findings);
        if (row >= 0) {
            tree.getSelectionModel().select(Math.min(row, tree.getExpandedItemCount() - 1));
        }
    }

    /** Takes the keyboard, and searches for a text unless it is empty. Replacing begins without the libraries. */
    void begin(String text, boolean replaces) {
        if (!text.isEmpty() && !text.contains("\n")) {
            phrase.setText(text);
        }
        if (replaces != replacing.isSelected()) {
            replacing.setSelected(replaces);
            libraries.setSelected(!replaces);
        }
        search();
        phrase.requestFocus();
        phrase.selectAll();
    }

    void focusResults() {
        boolean beginsWithHeading =
                tree.getExpandedItemCount() > 0 && tree.getTreeItem(0).isExpanded();
        tree.choose(beginsWithHeading ? 1 : 0, 1);
        tree.requestFocus();
    }

    private void search() {
        tree.getSelectionModel().clearSelection();
        model.search(new SearchModel.Request(
                options.query().getValue(),
                libraries.isSelected(),
                replacing.isSelected() ? Optional.of(replacement.getText()) : Optional.empty()));
    }
}
