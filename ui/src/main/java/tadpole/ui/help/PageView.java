package tadpole.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.ui.controls.Controls;

/** Draws a page with ordinary controls. Markup in it is never more than text. */
final class PageView extends VBox {
    /** In characters. A column of longer cells wraps them, and takes no more room from the others. */
    private static final int WIDEST_COLUMN = 70;

    private static final int COLUMN_PADDING = 6;

    private final Page page;
    private final Consumer<String> follow;
    private final Map<String, Region> headings = new HashMap<>();

    PageView(Page page, Consumer<String> follow) {
        this.page = page;
        this.follow = follow;
        getStyleClass().add("manual-page");
        page.blocks().forEach(block -> getChildren().add(block(block)));
    }

    /** How far down a heading is, once the page has been laid out. */
    Optional<Double> topOf(String anchor) {
        return Optional.ofNullable(headings.get(anchor)).map(Region::getLayoutY);
    }

    private Region block(Node block) {
        if (block instanceof Heading heading) {
            TextFlow flow = flow(block, "heading-" + heading.getLevel());
            headings.putIfAbsent(Page.anchorOf(Page.textOf(block)), flow);
            return flow;
        } else if (block instanceof Paragraph) {
            return block.getFirstChild() instanceof Image image && image.getNext() == null
                    ? picture(image)
                    : flow(block, "paragraph");
        } else if (block instanceof FencedCodeBlock code) {
            return listing(code.getLiteral());
        } else if (block instanceof IndentedCodeBlock code) {
            return listing(code.getLiteral());
        } else if (block instanceof TableBlock) {
            return table(block);
        } else if (block instanceof ListBlock) {
            return list(block);
        }
        var blocks = new VBox(Page.childrenOf(block).map(this::block).toArray(Region[]::new));
        blocks.getStyleClass().add("blocks");
        return blocks;
    }

    private TextFlow flow(Node parent, String styleClass) {
        var flow = new TextFlow();
        flow.getStyleClass().add(styleClass);
        flow.setMinWidth(0);
        addInlines(flow, parent, List.of("words"));
        return flow;
    }

    private void addInlines(TextFlow flow, Node parent, List<String> styles) {
        Page.childrenOf(parent).forEach(inline -> {
            if (inline instanceof Link link) {
                var control = new Hyperlink(Page.textOf(link));
                control.setMnemonicParsing(false);
                control.setOnAction(event -> follow.accept(link.getDestination()));
                flow.getChildren().add(control);
            } else if (inline instanceof Emphasis || inline instanceof StrongEmphasis) {
                String style = inline instanceof Emphasis ? "emphasis" : "strong";
                addInlines(
                        flow,
                        inline,
                        Stream.concat(styles.stream(), Stream.of(style)).toList());
            } else {
                var text = new Text(
                        inline instanceof HtmlInline html
                                ? html.getLiteral()
                                : inline instanceof HardLineBreak ? "\n" : Page.textOf(inline));
                text.getStyleClass().addAll(styles);
                if (inline instanceof Code) {
                    text.getStyleClass().add("literal");
                }
                flow.getChildren().add(text);
            }
        });
    }

    private Region picture(Image image) {
        var view = new ImageView(new javafx.scene.image.Image(
                page.file().resolveSibling(image.getDestination()).toUri().toString()));
        if (view.getImage().isError()) {
            return Controls.paragraph("(Picture: " + Page.textOf(image) + ")", "dim");
        }
        view.setPreserveRatio(true);
        view.setAccessibleText(Page.textOf(image));
        var frame = new StackPane(view);
        frame.setMinWidth(0);
        frame.setAlignment(Pos.CENTER_LEFT);
        frame.widthProperty()
                .subscribe(width -> view.setFitWidth(Math.max(
                        1, Math.min(width.doubleValue(), view.getImage().getWidth()))));
        return frame;
    }

    private static Region listing(String code) {
        Label text = Controls.paragraph(code.stripTrailing(), "code");
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        var copy = Controls.iconButton(
                "copy-listing", MaterialDesignC.CONTENT_COPY, "Copy", () -> Controls.copyToClipboard(code));
        copy.setMinWidth(USE_PREF_SIZE);
        var listing = new HBox(text, copy);
        listing.getStyleClass().add("listing");
        return listing;
    }

    private Region list(Node list) {
        var items = new VBox();
        items.getStyleClass().add("blocks");
        Page.childrenOf(list).forEach(item -> {
            Label marker = Controls.label(
                    list instanceof OrderedList ordered
                            ? (ordered.getMarkerStartNumber()
                                            + items.getChildren().size()) + "."
                            : "•",
                    "marker");
            Region body = block(item);
            HBox.setHgrow(body, Priority.ALWAYS);
            items.getChildren().add(new HBox(marker, body));
        });
        return items;
    }

    private Region table(Node table) {
        List<List<Node>> rows = Page.descendantsOf(table)
                .filter(TableRow.class::isInstance)
                .map(row -> Page.childrenOf(row).toList())
                .toList();
        var grid = new GridPane();
        grid.getStyleClass().add("manual-table");
        List<Integer> widths = new ArrayList<>();
        IntStream.range(0, rows.get(0).size()).forEach(column -> {
            for (int row = 0; row < rows.size(); row++) {
                TextFlow cell = flow(rows.get(row).get(column), row == 0 ? "head-cell" : "body-cell");
                GridPane.setValignment(cell, VPos.TOP);
                grid.add(cell, column, row);
            }
            IntSummaryStatistics lengths = rows.stream()
                    .mapToInt(row -> Page.textOf(row.get(column)).length())
                    .summaryStatistics();
            widths.add(Math.min((int) (lengths.getAverage() + lengths.getMax()) / 2, WIDEST_COLUMN) + COLUMN_PADDING);
        });
        int total = widths.stream().mapToInt(Integer::intValue).sum();
        for (int width : widths) {
            var column = new ColumnConstraints();
            column.setPercentWidth(100.0 * width / total);
            grid.getColumnConstraints().add(column);
        }
        grid.setMinWidth(0);
        return grid;
    }
}
