package tadpole.ui.console;

import atlantafx.base.theme.Tweaks;
import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;
import tadpole.ui.session.SessionModel;

/** Runs expressions in the selected frame. Their changes stay. */
public final class ConsolePane extends ToolPane {
    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");

    private final ExpressionField entry;

    public ConsolePane(SessionModel session, Threads threads) {
        super("Console");
        var model = new ConsoleViewModel(session, threads);
        var list = new ListView<>(model.lines());
        list.setId("console");
        list.setAccessibleText("Console output");
        list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        list.setCellFactory(unused -> new LineCell());
        list.setPlaceholder(
                Controls.placeholder(
                        "Try any TADS expression, such as lamp.moveInto(me), at a stop or at the prompt. What it changes stays changed."));
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            ConsoleViewModel.Line selected = list.getSelectionModel().getSelectedItem();
            if (COPY.match(event) && selected != null) {
                Controls.copyToClipboard(selected.text());
            }
        });
        Visibility.scrollWhileShown(list, () -> list.scrollTo(model.lines().size() - 1));
        setCenter(list);

        entry = new ExpressionField(
                "console-input", "An expression. Tab completes, Up recalls", session, threads, model::submit);
        entry.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                entry.show(model.recall(
                        event.getCode() == KeyCode.UP ? -1 : 1, entry.field().getText()));
                event.consume();
            }
        });
        setBottom(entry);
    }

    public void focusEntry() {
        entry.field().requestFocus();
    }

    private static final class LineCell extends ListCell<ConsoleViewModel.Line> {
        LineCell() {
            // With no width of its own, a cell takes the list's, and wraps to it.
            setPrefWidth(0);
            setWrapText(true);
        }

        @Override
        protected void updateItem(ConsoleViewModel.@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            setText(line == null ? null : line.text().stripTrailing());
            for (ConsoleViewModel.Kind kind : ConsoleViewModel.Kind.values()) {
                pseudoClassStateChanged(
                        PseudoClass.getPseudoClass(kind.name().toLowerCase(Locale.ROOT)),
                        line != null && line.kind() == kind);
            }
        }
    }
}
