package tadpole.ui.browser;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import tadpole.debugger.Browser;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;
import tadpole.ui.variables.RowSource;
import tadpole.ui.variables.Subject;
import tadpole.ui.variables.ValueContext;
import tadpole.ui.variables.ValueTree;

/** Shows one view of the whole game at a time, under a choice of view and a search field. */
public final class BrowserPane extends ToolPane {
    private final ValueContext context;
    private final ChoiceBox<String> choice = new ChoiceBox<>();
    private final TextField search = Controls.searchField("browser-search", "Name");
    private final TextField className = Controls.searchField("browser-class", "Class");
    private final StackPane views = new StackPane();

    public BrowserPane(ValueContext context) {
        super("Objects");
        this.context = context;
        ValueTree objects = addTree(
                "objects",
                "Objects",
                ObjectSources.search(search.textProperty(), className.textProperty()),
                "No object matches.");
        search.textProperty().subscribe((was, text) -> objects.reload());
        className.textProperty().subscribe((was, text) -> objects.reload());
        addTable("symbols", "Symbols", Browser::symbols);
        addTable("macros", "Macros", Browser::macros);

        choice.setId("browser-view");
        choice.setAccessibleText("What to list");
        choice.setMinWidth(USE_PREF_SIZE);
        choice.getSelectionModel().selectFirst();
        Controls.showWhile(className, objects.visibleProperty());
        addTools(choice, search, className);
        views.setMinSize(0, 0);
        setCenter(views);
    }

    public void focusSearch() {
        search.requestFocus();
    }

    private ValueTree addTree(String id, String title, RowSource source, String ifEmpty) {
        var tree = new ValueTree(id, title, Subject.OBJECTS, context, source);
        tree.placeholder()
                .bind(context.session()
                        .inspection()
                        .map(game -> game.isPresent()
                                ? ifEmpty
                                : "The game's objects are listed here while it is stopped or waits for a command."));
        addView(title, tree);
        return tree;
    }

    private void addTable(String id, String title, Function<Browser, CompletableFuture<List<Browser.Symbol>>> table) {
        var holder = new StackPane();
        addView(title, holder);
        var model = new SymbolsViewModel(context, table, search.textProperty(), Visibility.of(holder));
        RowList<Browser.Symbol> list =
                new RowList<>(id, model.shown(), BrowserPane::render, symbol -> Optional.ofNullable(symbol.source())
                        .ifPresent(context.navigate()));
        list.setAccessibleText(title);
        list.setPlaceholder(Controls.placeholder("No " + id + " match. Only a debug build records them."));
        holder.getChildren().add(list);
    }

    private void addView(String title, Node view) {
        choice.getItems().add(title);
        Controls.showWhile(view, choice.valueProperty().isEqualTo(title));
        views.getChildren().add(view);
    }

    private static Node render(Browser.Symbol symbol) {
        Label detail = Controls.label(symbol.detail().strip().replaceAll("\\s+", " "), "dim");
        detail.setTooltip(new Tooltip(symbol.name() + " " + symbol.detail()));
        String place = symbol.source() == null ? "" : symbol.source().toString();
        return RowList.row(
                List.of(Controls.label(symbol.name(), "code"), Controls.label(symbol.kind(), "badge")),
                detail,
                List.of(Controls.label(place, "dim")));
    }
}
