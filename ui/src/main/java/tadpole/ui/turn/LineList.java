package tadpole.ui.turn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.TurnLine;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;

/** Shows a {@link LineTree} in a list, whose rows can wrap as a tree view's cannot. A click goes to a line's moment. */
final class LineList {
    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");
    private static final double INDENT = 14;

    /** Any deeper, and the text would have no room. */
    private static final int MOST_INDENTS = 16;

    private final TurnViewModel model;
    private final LineTree tree;
    private final Consumer<SourceLocation> navigate;
    private final RowList<LineTree.Row> list;

    LineList(TurnViewModel model, Consumer<SourceLocation> navigate) {
        this.model = model;
        this.navigate = navigate;
        tree = model.tree();
        list = new RowList<>("turn-lines", tree.rows(), this::render, this::activate);
        list.setAccessibleText("What the turn did");
        Label placeholder = Controls.placeholder("");
        placeholder.textProperty().bind(model.placeholder());
        list.setPlaceholder(placeholder);
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    }

    Node node() {
        return list;
    }

    private void activate(LineTree.Row row) {
        SourceLocation source = row.line().source();
        if (model.travelTo(row.line())) {
            return;
        } else if (source != null) {
            navigate.accept(source);
        } else if (row.canOpen()) {
            toggle(tree.rows().indexOf(row));
        }
    }

    private void toggle(int index) {
        tree.toggle(index);
        list.getSelectionModel().select(index);
    }

    private void keyPressed(KeyEvent event) {
        int index = list.getSelectionModel().getSelectedIndex();
        if (COPY.match(event)) {
            Controls.copyToClipboard(tree.rows().stream().map(LineList::asText).collect(Collectors.joining()));
        } else if (index >= 0 && (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT)) {
            LineTree.Row row = tree.rows().get(index);
            boolean closing = event.getCode() == KeyCode.LEFT;
            if (row.canOpen() && row.isOpen() == closing) {
                toggle(index);
            } else if (closing) {
                list.choose(tree.parentOf(index), 1);
            }
            event.consume();
        }
    }

    private static String asText(LineTree.Row row) {
        TurnLine line = row.line();
        return "  ".repeat(row.depth()) + line.text() + (line.source() == null ? "" : "  (" + line.source() + ")")
                + "\n";
    }

    private Node render(LineTree.Row row) {
        TurnLine line = row.line();
        Label text = Controls.label(line.text(), "turn-text", line.tone().name().toLowerCase(Locale.ROOT) + "-line");
        text.setWrapText(true);
        text.setTooltip(new Tooltip(line.text() + (line.moment() == null ? "" : "\nClick to go to this moment.")));
        List<Region> links = new ArrayList<>();
        SourceLocation source = line.source();
        if (source != null) {
            var link = new Hyperlink(source.toString());
            link.setMnemonicParsing(false);
            link.setFocusTraversable(false);
            link.setOnAction(event -> navigate.accept(source));
            links.add(link);
        }
        Label arrow = arrow(row);
        HBox.setMargin(arrow, new Insets(0, 0, 0, INDENT * Math.min(row.depth(), MOST_INDENTS)));
        return RowList.row(List.of(arrow), text, links);
    }

    private Label arrow(LineTree.Row row) {
        Label arrow = Controls.label("", "turn-arrow");
        if (row.canOpen()) {
            arrow.setGraphic(new FontIcon(row.isOpen() ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CHEVRON_RIGHT));
            arrow.setAccessibleText(row.isOpen() ? "Fold" : "Unfold");
            arrow.setOnMouseClicked(event -> {
                toggle(tree.rows().indexOf(row));
                event.consume();
            });
        }
        return arrow;
    }
}
