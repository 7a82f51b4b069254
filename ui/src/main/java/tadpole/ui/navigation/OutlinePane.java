package tadpole.ui.navigation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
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
import tadpole.vm.make.index.Declared;

/** What the file in front declares. The row that holds the caret is selected. */
final class OutlinePane extends ToolPane {
    private static final int ROWS_ABOVE_SELECTION = 4;

    private final CodeModel code;
    private final ObservableValue<Optional<SourceLocation>> caret;
    private final TextField filter = Controls.searchField("outline-filter", "Filter");
    private final RowList<Declared> list;

    OutlinePane(CodeModel code, ObservableValue<Optional<SourceLocation>> caret, Consumer<Destination> go) {
        super("Outline");
        this.code = code;
        this.caret = caret;
        list = new RowList<>(
                "outline",
                FXCollections.observableArrayList(),
                OutlinePane::render,
                declared -> go.accept(Destination.of(declared)));
        list.setAccessibleText("Outline");
        list.setPlaceholder(Controls.placeholder(
                "The objects, classes and functions of the file that you are editing are listed here."));
        HBox.setHgrow(filter, Priority.ALWAYS);
        addTools(filter);
        setCenter(list);
        Visibility.scrollWhileShown(list, this::showSelection);
        code.index().subscribe(index -> update());
        caret.subscribe(location -> update());
        filter.textProperty().subscribe(text -> update());
    }

    private void showSelection() {
        int row = list.getSelectionModel().getSelectedIndex();
        if (row >= 0 && !list.isFocused()) {
            list.choose(row, ROWS_ABOVE_SELECTION);
        }
    }

    private void update() {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<Declared> rows = caret
                .getValue()
                .flatMap(at -> code.pathOf(at.file()))
                .map(code.index().getValue()::in)
                .orElse(List.of())
                .stream()
                .filter(declared -> wanted.isEmpty()
                        || declared.title().toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        boolean changes = !rows.equals(list.getItems());
        if (changes) {
            list.getItems().setAll(rows);
        }
        int line = caret.getValue().map(SourceLocation::line).orElse(0);
        int row = (int) rows.stream()
                        .takeWhile(declared -> declared.span().line() <= line)
                        .count()
                - 1;
        if (row >= 0 && (changes || row != list.getSelectionModel().getSelectedIndex()) && !list.isFocused()) {
            list.choose(row, ROWS_ABOVE_SELECTION);
        }
    }

    private static Node render(Declared declared) {
        Label name = Controls.label(
                declared.kind() == Declared.Kind.METHOD || declared.kind() == Declared.Kind.FUNCTION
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
            case PROPERTY -> MaterialDesignC.CIRCLE_SMALL;
        };
    }
}
