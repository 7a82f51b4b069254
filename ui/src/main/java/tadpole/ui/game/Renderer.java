package tadpole.ui.game;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.DoubleExpression;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.fxmisc.richtext.TextExt;
import tadpole.ui.screen.Block;
import tadpole.ui.screen.Format;
import tadpole.ui.screen.Inline;
import tadpole.ui.screen.Line;
import tadpole.ui.screen.Link;
import tadpole.ui.screen.Style;

/** Makes the nodes for lines and tables. The node for a part of a line has that part as its user data. */
final class Renderer {
    private static final double INDENT_EMS = 1.5;
    private static final double LETTER_EMS = 0.7;
    private static final int LONGEST_UNBROKEN_WORD = 9;

    private final Pictures pictures;

    /** The width that no picture may exceed. */
    private final DoubleExpression room;

    Renderer(Pictures pictures, DoubleExpression room) {
        this.pictures = pictures;
        this.room = room;
    }

    static String css(Format format) {
        return "-fx-text-alignment: " + format.alignment().name().toLowerCase(Locale.ROOT) + ";"
                + (format.indent() == 0 ? "" : "-fx-padding: 0 0 0 " + format.indent() * INDENT_EMS + "em;");
    }

    static TextExt text(Inline.Run run) {
        Style style = run.style();
        var text = new TextExt(run.text());
        text.getStyleClass().addAll("game-run", "game-size-" + style.size());
        style.effects().forEach(effect -> text.getStyleClass()
                .add("game-" + effect.name().toLowerCase(Locale.ROOT)));
        text.setStyle(Paints.text(style));
        return marked(text, run);
    }

    private static <T extends Node> T marked(T node, Inline part) {
        node.setUserData(part);
        Link link = part.style().link();
        if (link != null) {
            if (!link.plain()) {
                node.getStyleClass().add("game-link");
            }
            node.setCursor(link.isAddress() ? Cursor.DEFAULT : Cursor.HAND);
            Tooltip.install(
                    node,
                    new Tooltip(
                            link.isAddress()
                                    ? link.target() + "\nAddresses are not opened. Right-click to copy it."
                                    : link.target()));
        }
        return node;
    }

    Node figure(Inline.Figure figure) {
        return marked(pictures.view(figure, room), figure);
    }

    /** The block lies within {@code depth} tables. */
    Region block(Block block, int depth) {
        return block.isTable()
                ? table(block.lines(), depth)
                : line(block.lines().get(0));
    }

    private Region line(Line line) {
        if (!line.parts().isEmpty() && line.parts().get(0) instanceof Inline.Rule rule) {
            return marked(new Separator(), rule);
        }
        List<TextFlow> stretches = new ArrayList<>(List.of(flow(line.format())));
        for (Inline part : line.parts()) {
            TextFlow flow = stretches.get(stretches.size() - 1);
            if (part instanceof Inline.Run run) {
                flow.getChildren().add(run.style().background().isEmpty() ? text(run) : onBackground(run));
            } else if (part instanceof Inline.Figure figure) {
                flow.getChildren().add(figure(figure));
            } else if (part instanceof Inline.Tab tab) {
                stretches.add(flow(new Format(tab.alignment(), 0, List.of())));
            }
        }
        if (line.parts().isEmpty()) {
            stretches.get(0).getChildren().add(text(new Inline.Run(" ", Style.PLAIN, -1)));
        }
        if (stretches.size() == 1) {
            return stretches.get(0);
        }
        var row = new HBox();
        row.getStyleClass().add("game-tabbed");
        row.getChildren().addAll(stretches);
        if (line.parts().stream()
                .anyMatch(part -> part instanceof Inline.Tab tab && tab.alignment() == Format.Alignment.CENTER)) {
            // The middle is centred when what lies on its two sides shares the rest of the room equally.
            if (stretches.size() == 2) {
                stretches.add(new TextFlow());
                row.getChildren().add(stretches.get(2));
            }
            stretches.get(0).setPrefWidth(0);
            stretches.get(stretches.size() - 1).setPrefWidth(0);
            HBox.setHgrow(stretches.get(0), Priority.ALWAYS);
        }
        HBox.setHgrow(stretches.get(stretches.size() - 1), Priority.ALWAYS);
        return row;
    }

    /** Only the main window's text area can paint behind text by itself. */
    private static Node onBackground(Inline.Run run) {
        var box = new TextFlow(text(run));
        box.setStyle("-fx-background-color: " + run.style().background() + ";");
        return box;
    }

    private static TextFlow flow(Format format) {
        var flow = new TextFlow();
        flow.setStyle(css(format));
        return flow;
    }

    private Region table(List<Line> lines, int depth) {
        Map<Format.Cell, List<Line>> cells = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> line.format().cells().get(depth), LinkedHashMap::new, Collectors.toList()));
        Format.Cell first = lines.get(0).format().cells().get(depth);
        Format.Table table = first.table();
        var grid = new GridPane();
        grid.getStyleClass().add(table.border() ? "game-ruled-table" : "game-table");
        cells.forEach((cell, contents) -> {
            var box = new VBox();
            box.getStyleClass().add("game-cell");
            box.setStyle(Paints.surface("", cell.background()) + minimumWidth(contents));
            Block.of(contents, depth + 1).forEach(block -> box.getChildren().add(block(block, depth + 1)));
            grid.add(box, cell.column(), cell.row() - first.row(), cell.columnSpan(), cell.rowSpan());
            constrain(grid, cell);
        });
        return new TableFrame(grid, table);
    }

    /** A grid would squeeze a narrow column until its words broke. */
    private static String minimumWidth(List<Line> contents) {
        int longestWord = contents.stream()
                .flatMap(line -> Stream.of(line.text().split(" ", -1)))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return longestWord == 0
                ? ""
                : "-fx-min-width: " + (1 + LETTER_EMS * Math.min(longestWord, LONGEST_UNBROKEN_WORD)) + "em;";
    }

    private static void constrain(GridPane grid, Format.Cell cell) {
        while (grid.getColumnConstraints().size() <= cell.column()) {
            var column = new ColumnConstraints();
            column.setHgrow(Priority.ALWAYS);
            grid.getColumnConstraints().add(column);
        }
        ColumnConstraints column = grid.getColumnConstraints().get(cell.column());
        int width = cell.columnSpan() == 1 ? cell.width().amount() : 0;
        if (width > 0 && cell.width().percent()) {
            column.setPercentWidth(Math.min(100, width));
        } else if (width > 0) {
            column.setPrefWidth(width);
            column.setHgrow(Priority.NEVER);
        }
    }
}
