package tadpole.ui.console;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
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
        list.setCellFactory(unused -> new LineCell(model));
        list.setPlaceholder(
                Controls.placeholder(
                        "Try any TADS expression, such as lamp.moveInto(me), at a stop or at the prompt. What it changes stays changed."));
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            ConsoleViewModel.Line selected = list.getSelectionModel().getSelectedItem();
            if (COPY.match(event) && selected != null) {
                Controls.copyToClipboard(selected.text());
            } else if (event.getCode() == KeyCode.ENTER && selected != null) {
                model.toggle(selected);
            }
        });
        Visibility.scrollWhileShown(list, () -> scrollToNews(list, model));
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

    /** Opening and closing a value leaves the list where it is. */
    private static void scrollToNews(ListView<ConsoleViewModel.Line> list, ConsoleViewModel model) {
        List<ConsoleViewModel.Line> lines = list.getItems();
        ConsoleViewModel.Line last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
        if (last != null && last.depth() == 0 && last.number() == model.latestLine()) {
            list.scrollTo(lines.size() - 1);
        }
    }

    public void focusEntry() {
        entry.field().requestFocus();
    }

    private static final class LineCell extends ListCell<ConsoleViewModel.Line> {
        private static final double INDENT = 14;

        private final ConsoleViewModel model;
        private final FontIcon arrow = new FontIcon(MaterialDesignC.CHEVRON_RIGHT);
        private final HBox margin = new HBox(arrow);

        LineCell(ConsoleViewModel model) {
            this.model = model;
            margin.setAlignment(Pos.CENTER_RIGHT);
            setGraphicTextGap(0);
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && !isEmpty()) {
                    model.toggle(getItem());
                }
            });
            // With no width of its own, a cell takes the list's, and wraps to it.
            setPrefWidth(0);
            setWrapText(true);
        }

        /** A line that is opened or closed is the same line, but its arrow turns. */
        @Override
        protected boolean isItemChanged(ConsoleViewModel.Line before, ConsoleViewModel.Line now) {
            return true;
        }

        @Override
        protected void updateItem(ConsoleViewModel.@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            setText(line == null ? null : line.text().stripTrailing());
            boolean hasParts = line != null && line.parts().isPresent();
            setGraphic(line != null && (hasParts || line.depth() > 0) ? margin : null);
            if (line != null) {
                arrow.setVisible(hasParts);
                arrow.setRotate(model.isOpen(getIndex()) ? 90 : 0);
                margin.setMinWidth(INDENT * (line.depth() + 1));
            }
            for (ConsoleViewModel.Kind kind : ConsoleViewModel.Kind.values()) {
                pseudoClassStateChanged(
                        PseudoClass.getPseudoClass(kind.name().toLowerCase(Locale.ROOT)),
                        line != null && line.kind() == kind);
            }
        }
    }
}
