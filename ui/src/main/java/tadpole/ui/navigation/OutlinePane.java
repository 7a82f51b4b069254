package tadpole.ui.navigation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import tadpole.debugger.SourceLocation;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;
import tadpole.ui.source.QueryControls;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.OutlineItem;

/** The outline of the file in front. The row that holds the caret is selected. */
final class OutlinePane extends ToolPane {
    private static final int ROWS_ABOVE_SELECTION = 4;

    private final OutlineModel model;
    private final ObservableValue<Optional<SourceLocation>> caret;
    private final ObservableValue<Boolean> isShown = Visibility.of(this);
    private final TextField filter = Controls.searchField("outline-filter", "Filter");
    private final ToggleButton properties =
            QueryControls.toggle("outline-properties", MaterialDesignF.FORMAT_LIST_BULLETED, "Show properties");
    private final PlaceTree<Declared> tree;

    /** Each by its file and its names from the top down, so that it stays closed as the text changes. */
    private final Set<String> closed = new HashSet<>();

    private List<OutlineItem> listed = List.of();

    OutlinePane(CodeModel code, ObservableValue<Optional<SourceLocation>> caret, Consumer<Destination> go) {
        super("Outline");
        this.caret = caret;
        model = new OutlineModel(code, caret.map(line -> line.map(SourceLocation::file)));
        tree = new PlaceTree<>("outline", OutlinePane::render, declared -> go.accept(Destination.of(declared)));
        tree.setAccessibleText("Outline");
        Label empty = Controls.placeholder(
                "The objects, classes and functions of the file that you are editing are listed here.");
        Controls.showWhile(empty, Bindings.isEmpty(tree.getRoot().getChildren()));
        HBox.setHgrow(filter, Priority.ALWAYS);
        addTools(filter, properties);
        setCenter(new StackPane(tree, empty));
        model.items().subscribe(items -> update());
        filter.textProperty().subscribe(text -> update());
        properties.selectedProperty().subscribe(selected -> update());
        isShown.subscribe(shown -> Platform.runLater(this::update));
        caret.subscribe(location -> followCaret());
    }

    private void update() {
        if (!isShown.getValue()) {
            return;
        }
        List<OutlineItem> items =
                OutlineModel.filtered(model.items().getValue(), filter.getText(), properties.isSelected());
        if (!items.equals(listed)) {
            listed = items;
            tree.getSelectionModel().clearSelection();
            tree.getRoot()
                    .getChildren()
                    .setAll(items.stream()
                            .map(item ->
                                    rowOf(item, item.declared().span().file().toString()))
                            .toList());
        }
        followCaret();
    }

    private TreeItem<Declared> rowOf(OutlineItem item, String parent) {
        String path = parent + "\n" + item.declared().name();
        var row = new TreeItem<>(item.declared());
        item.children().forEach(child -> row.getChildren().add(rowOf(child, path)));
        row.setExpanded(!closed.contains(path) || !filter.getText().isBlank());
        row.expandedProperty().subscribe((before, open) -> {
            if (open) {
                closed.remove(path);
            } else {
                closed.add(path);
            }
        });
        return row;
    }

    private void followCaret() {
        int line = caret.getValue().map(SourceLocation::line).orElse(0);
        TreeItem<Declared> found = tree.getRoot();
        for (Optional<TreeItem<Declared>> next = lastBy(found, line); next.isPresent(); next = lastBy(found, line)) {
            found = next.get();
            if (!found.isExpanded()) {
                break;
            }
        }
        if (isShown.getValue()
                && !tree.isFocused()
                && !found.equals(tree.getSelectionModel().getSelectedItem())) {
            tree.choose(tree.getRow(found), ROWS_ABOVE_SELECTION);
        }
    }

    private static Optional<TreeItem<Declared>> lastBy(TreeItem<Declared> parent, int line) {
        return parent.getChildren().stream()
                .filter(row -> row.getValue().span().line() <= line)
                .reduce((earlier, later) -> later);
    }

    private static Node render(Declared declared) {
        Label name = Controls.label(
                (declared.kind() == Declared.Kind.METHOD || declared.kind() == Declared.Kind.FUNCTION)
                                && !declared.name().endsWith(")")
                        ? declared.name() + "()"
                        : declared.name());
        name.setGraphic(new FontIcon(iconOf(declared.kind())));
        name.setTooltip(new Tooltip(declared.title()));
        HBox row = RowList.row(List.of(), name, List.of());
        row.getStyleClass().add(declared.isMember() ? "member" : "top-level");
        return row;
    }

    private static Ikon iconOf(Declared.Kind kind) {
        return switch (kind) {
            case CLASS -> MaterialDesignS.SHAPE_OUTLINE;
            case OBJECT, UNNAMED_OBJECT -> MaterialDesignC.CUBE_OUTLINE;
            case MODIFICATION -> MaterialDesignP.PENCIL_OUTLINE;
            case FUNCTION, METHOD -> MaterialDesignF.FUNCTION_VARIANT;
            case MACRO, ENUMERATOR -> MaterialDesignP.POUND;
            case GRAMMAR -> MaterialDesignF.FORMAT_QUOTE_CLOSE;
            case PROPERTY, LOCAL -> MaterialDesignC.CIRCLE_SMALL;
        };
    }
}
