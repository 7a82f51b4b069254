package tadpole.ui.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.GenericStyledArea;
import org.fxmisc.richtext.model.NodeSegmentOpsBase;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyledSegment;
import org.fxmisc.richtext.model.TextOps;
import org.fxmisc.richtext.util.UndoUtils;
import org.reactfx.util.Either;
import tadpole.ui.screen.Block;
import tadpole.ui.screen.Format;
import tadpole.ui.screen.Inline;
import tadpole.ui.screen.Page;
import tadpole.ui.screen.Style;

/** The main window's text, which can be selected. Each block is a paragraph, and only those in view have nodes. */
final class MainText {
    /** Scrolling by a page keeps a little of the last one in view. */
    static final double PAGE_SHARE = 0.9;

    /** Leaves room for the padding, so that what fills the width is not wrapped. */
    private static final int MARGINS = 30;

    /** The style of text that came from no event. */
    private static final Inline.Run NO_RUN = new Inline.Run("", Style.PLAIN, -1);

    /** Text has its run for a style. Anything else is a node that takes the place of one character. */
    private static final TextOps<Either<String, Supplier<Node>>, Inline.Run> SEGMENTS =
            SegmentOps.<Inline.Run>styledTextOps()._or(new NodeOps(), (left, right) -> Optional.empty());

    private final DoubleProperty room = new SimpleDoubleProperty();
    private final Renderer renderer;
    private final GenericStyledArea<Format, Either<String, Supplier<Node>>, Inline.Run> area = new GenericStyledArea<>(
            Format.PLAIN, (flow, format) -> flow.setStyle(Renderer.css(format)), NO_RUN, SEGMENTS, MainText::node);
    private final VirtualizedScrollPane<?> scroller =
            new VirtualizedScrollPane<>(area, ScrollPane.ScrollBarPolicy.NEVER, ScrollPane.ScrollBarPolicy.ALWAYS);
    private List<Block> shown = List.of();
    private boolean keepsPlace;

    MainText(Pictures pictures) {
        renderer = new Renderer(pictures, room);
        room.bind(area.widthProperty().subtract(MARGINS));
        area.setId("game-text");
        area.setAccessibleText("Game text");
        area.setEditable(false);
        area.setWrapText(true);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.layoutBoundsProperty().subscribe(bounds -> {
            if (!keepsPlace) {
                showLatest();
            }
        });
    }

    Region view() {
        return scroller;
    }

    String selectedText() {
        return area.getSelectedText();
    }

    void scrollPages(int pages) {
        area.scrollYBy(pages * area.getHeight() * PAGE_SHARE);
    }

    /** If earlier text is being read, it stays in view when the room changes, until there is new text. */
    void keepPlace() {
        keepsPlace =
                area.allParToVisibleParIndex(area.getParagraphs().size() - 1).isEmpty();
    }

    /** The text at the caret, unless it came from no event. */
    Optional<Inline> partAtCaret() {
        return Optional.<Inline>of(area.getStyleAtPosition(area.getCaretPosition()))
                .filter(part -> part.event() >= 0);
    }

    /** Where the caret is within {@link #partAtCaret}. */
    int caretInPart() {
        int paragraph = area.getCurrentParagraph();
        return area.getCaretColumn()
                - area.getStyleRangeAtPosition(paragraph, area.getCaretColumn()).getStart();
    }

    /** Replaces only the paragraphs from the first that has changed. */
    void show(Page page) {
        area.setStyle(Paints.surface(page.color(), page.background()));
        List<Block> blocks = Block.of(page.lines(), 0);
        if (blocks.equals(shown)) {
            return;
        }
        int same = Math.max(0, Math.min(Block.commonStart(shown, blocks), Math.min(shown.size(), blocks.size()) - 1));
        var document = new ReadOnlyStyledDocumentBuilder<>(SEGMENTS, Format.PLAIN);
        for (Block block : blocks.subList(same, blocks.size())) {
            document.addParagraph(segments(block), formatOf(block));
        }
        area.replace(area.getAbsolutePosition(same, 0), area.getLength(), document.build());
        // The paragraphs at the ends of a replacement keep the formats that they had.
        for (int index : new int[] {same, blocks.size() - 1}) {
            if (!area.getParagraph(index).getParagraphStyle().equals(formatOf(blocks.get(index)))) {
                area.setParagraphStyle(index, formatOf(blocks.get(index)));
            }
        }
        shown = blocks;
        keepsPlace = false;
        showLatest();
    }

    private void showLatest() {
        area.showParagraphAtBottom(area.getParagraphs().size() - 1);
    }

    private static boolean fillsWidth(Block block) {
        return block.isTable()
                || block.lines().get(0).parts().stream()
                        .anyMatch(part -> part instanceof Inline.Tab || part instanceof Inline.Rule);
    }

    private static Format formatOf(Block block) {
        return fillsWidth(block) ? Format.PLAIN : block.lines().get(0).format();
    }

    private List<StyledSegment<Either<String, Supplier<Node>>, Inline.Run>> segments(Block block) {
        if (fillsWidth(block)) {
            return List.of(embedded(() -> {
                Region node = renderer.block(block, 0);
                node.prefWidthProperty().bind(room);
                return node;
            }));
        }
        List<StyledSegment<Either<String, Supplier<Node>>, Inline.Run>> segments = new ArrayList<>();
        for (Inline part : block.lines().get(0).parts()) {
            if (part instanceof Inline.Run run) {
                segments.add(new StyledSegment<>(Either.left(run.text()), run));
            } else if (part instanceof Inline.Figure figure) {
                segments.add(embedded(() -> renderer.figure(figure)));
            }
        }
        return segments.isEmpty() ? List.of(new StyledSegment<>(Either.left(""), NO_RUN)) : segments;
    }

    private static StyledSegment<Either<String, Supplier<Node>>, Inline.Run> embedded(Supplier<Node> node) {
        return new StyledSegment<>(Either.right(node), NO_RUN);
    }

    private static Node node(StyledSegment<Either<String, Supplier<Node>>, Inline.Run> segment) {
        Inline.Run run = segment.getStyle();
        return segment.getSegment()
                .unify(
                        text -> Renderer.text(new Inline.Run(text, run.style(), run.event(), run.pieces())),
                        Supplier::get);
    }

    private static final class NodeOps extends NodeSegmentOpsBase<Supplier<Node>, Inline.Run> {
        private static final Supplier<Node> NOTHING = Region::new;

        NodeOps() {
            super(NOTHING);
        }

        @Override
        public int length(Supplier<Node> node) {
            return NOTHING.equals(node) ? 0 : 1;
        }
    }
}
