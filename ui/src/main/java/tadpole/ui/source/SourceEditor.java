package tadpole.ui.source;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.Caret;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.util.UndoUtils;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.ui.breakpoints.BreakpointsPane;
import tadpole.ui.controls.Controls;

/** A read-only view of one file, with a gutter for line numbers, breakpoints and the game's position. */
final class SourceEditor extends StackPane {
    /** A line nearer than this to the edge is brought to the middle, so that its surroundings can be read. */
    private static final int MARGIN_LINES = 2;

    private final SourceFile file;
    private final String text;
    private final LineMarks marks;
    private final CodeArea area;
    private final VirtualizedScrollPane<CodeArea> scroller;
    private final String numberFormat;
    private Map<Integer, LineMarks.Position> positions = Map.of();
    private boolean caretNeedsShowing;

    SourceEditor(
            SourceFile file,
            String text,
            EditableStyledDocument<Collection<String>, String, Collection<String>> document,
            LineMarks marks) {
        this.file = file;
        this.text = text;
        this.marks = marks;
        area = new CodeArea(document);
        area.setAccessibleText("Source of " + file.fileName());
        area.setEditable(false);
        area.setShowCaret(Caret.CaretVisibility.ON);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        numberFormat = "%" + Math.max(3, String.valueOf(lineCount()).length()) + "d";
        scroller = new VirtualizedScrollPane<>(area);
        getChildren().add(scroller);
        refreshMarks();
    }

    String text() {
        return text;
    }

    int lineCount() {
        return area.getParagraphs().size();
    }

    SourceLocation caretLocation() {
        return new SourceLocation(file, area.getCurrentParagraph() + 1);
    }

    SourcePoint caret() {
        return new SourcePoint(
                caretLocation(), area.getText(area.getCurrentParagraph()), area.getCaretColumn(), selectedText());
    }

    int selectionStart() {
        return area.getSelection().getStart();
    }

    String selectedText() {
        return area.getSelectedText();
    }

    void focus() {
        area.requestFocus();
    }

    void dispose() {
        area.dispose();
    }

    void goToLine(int line) {
        area.moveTo(Math.max(1, Math.min(line, lineCount())) - 1, 0);
        showCaret();
    }

    void select(int start, int length) {
        area.selectRange(start, start + length);
        showCaret();
    }

    void refreshMarks() {
        positions.keySet().forEach(line -> styleLine(line, List.of()));
        positions = marks.positionsIn(file);
        positions.forEach((line, position) -> styleLine(line, List.of(position.styleClass())));
        // A new factory makes the area ask again for the gutter of each line on screen.
        area.setParagraphGraphicFactory(paragraph -> gutter(paragraph + 1));
    }

    /** The source may have been shortened since the game was built. */
    private void styleLine(int line, List<String> styleClasses) {
        if (line >= 1 && line <= lineCount()) {
            area.setParagraphStyle(line - 1, styleClasses);
        }
    }

    private Node gutter(int line) {
        var location = new SourceLocation(file, line);
        var breakpoint = new StackPane();
        breakpoint.getStyleClass().add("breakpoint-slot");
        marks.breakpoints().at(location).map(BreakpointsPane::marker).ifPresent(breakpoint.getChildren()::add);
        var arrow = new Region();
        arrow.getStyleClass().add("arrow-slot");
        LineMarks.Position position = positions.get(line);
        if (position != null) {
            arrow.getStyleClass().add(position.styleClass() + "-arrow");
        }
        var gutter = new HBox(breakpoint, Controls.label(numberFormat.formatted(line), "line-number"), arrow);
        gutter.getStyleClass().add("gutter");
        gutter.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                marks.breakpoints().toggle(location);
                event.consume();
            }
        });
        return gutter;
    }

    /** Waits for layout, because an editor that has only just been added does not know its size. */
    private void showCaret() {
        caretNeedsShowing = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (caretNeedsShowing && getHeight() > 0) {
            caretNeedsShowing = false;
            scroller.layout();
            scrollToCaret();
        }
    }

    private void scrollToCaret() {
        int visible = area.getVisibleParagraphs().size();
        int first = visible == 0 ? 0 : area.firstVisibleParToAllParIndex();
        int caret = area.getCurrentParagraph();
        if (caret < first + MARGIN_LINES || caret >= first + visible - MARGIN_LINES) {
            area.showParagraphAtTop(Math.max(0, caret - visible / 3));
            scroller.layout();
        }
        if (area.getCaretColumn() == 0) {
            area.scrollXToPixel(0);
        } else {
            area.requestFollowCaret();
        }
    }
}
