package tadpole.ui.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexRange;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import javafx.util.Subscription;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.Caret;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.TwoDimensional;
import tadpole.debugger.SourceLocation;
import tadpole.ui.syntax.Brackets;
import tadpole.ui.syntax.Colouring;
import tadpole.ui.syntax.Context;
import tadpole.ui.syntax.Position;

/** The text of one file, with its gutter, and the lists and notes that float over it. */
final class SourceEditor extends StackPane {
    /** A line nearer than this to the edge is brought to the middle, so that its surroundings can be read. */
    private static final int MARGIN_LINES = 2;

    /** A little more than the gutter and the scroll bar take. */
    private static final int GUTTER_COLUMNS = 12;

    final EditedFile file;
    final SourceArea area;
    final Folds folds;
    final LineEdits lines;
    final Colouring colouring;
    final Painter painter;
    final Gutter gutter;
    final Typing typing;
    final CompletionList completions;
    final Snippets snippets;
    final CallHint callHint;
    final HoverNote note;
    private final StopOverlay overlay;

    private final SourceHooks hooks;
    private final Subscription showing;
    private final Text letter = new Text("m");
    private final VirtualizedScrollPane<CodeArea> scroller;
    private final ContextMenu menu = new ContextMenu();
    private final Map<Region, Anchor> unplaced = new HashMap<>();
    private boolean caretNeedsShowing;
    private boolean refreshIsDue;
    private boolean linesHaveMoved;
    private boolean overlayIsStale;

    private record Anchor(int offset, boolean prefersOver) {}

    SourceEditor(EditedFile file, Painter.Prepared prepared, LineMarks marks, SourceHooks hooks) {
        this.file = file;
        this.hooks = hooks;
        colouring = prepared.colouring();
        area = new SourceArea(file, prepared);
        folds = new Folds(colouring);
        area.setAccessibleText("Source of " + file.file().fileName());
        area.editableProperty().bind(file.lock().state().map(WriteLock.State.OPEN::equals));
        area.setShowCaret(Caret.CaretVisibility.ON);
        painter = new Painter(area, colouring);
        gutter = new Gutter(this, file, marks, hooks);
        lines = new LineEdits(this);
        typing = new Typing(this);
        FoldKeys.install(area, folds);
        completions = new CompletionList(this, hooks);
        snippets = new Snippets(this);
        callHint = new CallHint(this, hooks);
        note = new HoverNote(this, hooks);
        overlay = new StopOverlay(this, marks.glance());
        scroller = new VirtualizedScrollPane<>(area);
        Stream.of(note.box, callHint.box, completions.box).forEach(floating -> floating.setManaged(false));
        HelperKeys.install(this);
        letter.getStyleClass().add("code-letter");
        letter.setVisible(false);
        area.wrapTextProperty().subscribe((before, wraps) -> {
            if (wraps && getWidth() > 0) {
                gutter.measureAgain();
                area.scrollXToPixel(0);
            }
            caretNeedsShowing = getWidth() > 0;
            requestLayout();
        });
        getChildren().addAll(letter, scroller, overlay, note.box, callHint.box, completions.box);

        showing = file.showIn(this::edited);
        area.caretPositionProperty().subscribe(position -> refreshSoon());
        area.setOnContextMenuRequested(this::showTextMenu);
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.isShortcutDown() && event.getButton() == MouseButton.PRIMARY) {
                hooks.linkFollowers.forEach(follower -> follower.accept(caret()));
            }
        });
        refreshMarks();
    }

    int lineCount() {
        return colouring.lineCount();
    }

    SourcePoint caret() {
        return pointAt(area.getCaretPosition());
    }

    SourcePoint pointAt(int offset) {
        Position at = positionOf(offset);
        IndexRange selection = area.getSelection();
        boolean selected = selection.getStart() <= offset && offset <= selection.getEnd();
        return new SourcePoint(
                new SourceLocation(file.file(), at.line() + 1),
                colouring.text(at.line()),
                at.column(),
                selected ? area.getSelectedText() : "");
    }

    Position positionOf(int offset) {
        TwoDimensional.Position found = area.offsetToPosition(offset, TwoDimensional.Bias.Forward);
        return new Position(found.getMajor(), found.getMinor());
    }

    Context contextAtCaret() {
        return colouring.contextAt(positionOf(area.getCaretPosition()));
    }

    void closeHelpers() {
        completions.model.close();
        callHint.close();
    }

    /** Scrolls just so far that a line, counted from 0, is in sight. */
    void showLine(int line) {
        area.showParagraphInViewport(line);
        scroller.layout();
    }

    void focus() {
        area.requestFocus();
    }

    void dispose() {
        showing.unsubscribe();
        area.editableProperty().unbind();
        area.wrapTextProperty().unbind();
        area.dispose();
    }

    /** The line and the column count from 1, and may lie beyond the text. */
    void goTo(int line, int column, int length) {
        goTo(line, column, length, false);
    }

    void goTo(int line, int column, int length, boolean maySpanLines) {
        int index = Math.max(1, Math.min(line, lineCount())) - 1;
        int width = colouring.text(index).length();
        int from = Math.min(column - 1, width);
        int start = area.getAbsolutePosition(index, from);
        select(start, Math.min(length, maySpanLines ? area.getLength() - start : width - from));
    }

    /** Scrolling waits for layout, because an editor that has only just been added does not know its size. */
    void select(int start, int length) {
        closeHelpers();
        area.selectRange(start, start + length);
        boolean startWasHidden = folds.reveal(positionOf(start).line());
        if (folds.reveal(area.getCurrentParagraph()) || startWasHidden) {
            changeFolds(unchanged -> {});
        }
        caretNeedsShowing = true;
        requestLayout();
    }

    void goToPartnerBracket() {
        brackets().stream().skip(1).forEach(partner -> goTo(partner.line() + 1, partner.column() + 1, 0));
    }

    /** Folds or unfolds lines. A caret that would be hidden goes to the line that stands for its own. */
    void changeFolds(Consumer<Folds> change) {
        change.accept(folds);
        int line = folds.shownFor(area.getCurrentParagraph());
        if (line != area.getCurrentParagraph()) {
            area.moveTo(line, colouring.text(line).length());
            caretNeedsShowing = true;
        }
        linesHaveMoved = true;
        overlayIsStale = true;
        refresh();
    }

    void refreshMarks() {
        linesHaveMoved = true;
        refreshSoon();
    }

    void refreshOverlay() {
        overlayIsStale = true;
        refreshSoon();
    }

    private void edited(EditedFile.Change change) {
        painter.edited(change);
        overlayIsStale = true;
        linesHaveMoved |= change.lines().size() > 1
                || change.shift().movesLines()
                || !folds.all().isEmpty();
        folds.edited(change.shift());
        typing.pairs.edited(change.edit());
        snippets.stops.edited(change.edit());
        note.hide();
        area.show(change.edit());
        refreshSoon();
    }

    /** The area must not be changed while it reports an edit, and many requests need only one refresh. */
    private void refreshSoon() {
        if (!refreshIsDue) {
            refreshIsDue = true;
            Platform.runLater(this::refresh);
        }
    }

    private void refresh() {
        refreshIsDue = false;
        linesHaveMoved |= folds.reveal(area.getCurrentParagraph());
        typing.pairs.caretMoved(area.getCaretPosition());
        snippets.stops.caretMoved(area.getCaretPosition());
        gutter.refreshSigns();
        if (linesHaveMoved) {
            linesHaveMoved = false;
            gutter.refresh();
        }
        if (overlayIsStale) {
            overlayIsStale = false;
            overlay.refresh();
        }
        Stream<Painter.Accent> pair = brackets().stream()
                .map(at -> new Painter.Accent(at.line(), at.column(), at.column() + 1, "matched-bracket"));
        painter.setAccents(Stream.of(gutter.underlines(), pair, snippets.accents())
                .flatMap(accents -> accents)
                .toList());
    }

    private List<Position> brackets() {
        return Brackets.pairAt(colouring, positionOf(area.getCaretPosition()));
    }

    private void showTextMenu(ContextMenuEvent event) {
        if (!event.isKeyboardTrigger()) {
            int offset = area.hit(event.getX(), event.getY()).getInsertionIndex();
            if (pointAt(offset).selection().isEmpty()) {
                area.moveTo(offset);
            }
        }
        boolean selects = area.getSelection().getLength() > 0;
        List<List<MenuItem>> sections = new ArrayList<>();
        hooks.textMenus.forEach(items -> sections.add(items.apply(caret())));
        sections.add(List.of(
                item("Cut", area::cut, selects && area.isEditable()),
                item("Copy", area::copy, selects),
                item("Paste", area::paste, area.isEditable())));
        showMenu(sections, event);
    }

    private static MenuItem item(String title, Runnable action, boolean enabled) {
        var item = new MenuItem(title);
        item.setOnAction(event -> action.run());
        item.setDisable(!enabled);
        return item;
    }

    void showMenu(List<List<MenuItem>> sections, ContextMenuEvent event) {
        event.consume();
        menu.hide();
        menu.getItems().clear();
        for (List<MenuItem> section : sections) {
            if (!section.isEmpty() && !menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(section);
        }
        menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
    }

    /** Like {@link #place}, but over the character if there is room. */
    void placeOver(Region floating, int offset) {
        unplaced.put(floating, new Anchor(offset, true));
        requestLayout();
    }

    /** Puts a floating node under a character, or over it if there is more room there, at the next layout. */
    void place(Region floating, int offset) {
        unplaced.put(floating, new Anchor(offset, false));
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        painter.wrapAt(
                area.isWrapText() ? (int) (getWidth() / letter.getLayoutBounds().getWidth()) - GUTTER_COLUMNS : 0);
        if (caretNeedsShowing && getHeight() > 0) {
            caretNeedsShowing = false;
            scroller.layout();
            scrollToCaret();
        }
        if (!overlay.getChildren().isEmpty()) {
            scroller.layout();
            overlay.arrange();
        }
        unplaced.forEach((floating, anchor) -> {
            floating.applyCss();
            scroller.layout();
            boundsOf(Math.min(anchor.offset(), area.getLength()))
                    .map(this::screenToLocal)
                    .ifPresent(bounds -> placeBeside(floating, bounds, anchor.prefersOver()));
        });
        unplaced.clear();
    }

    private Optional<Bounds> boundsOf(int offset) {
        return offset == area.getCaretPosition()
                ? area.getCaretBounds()
                : area.getCharacterBoundsOnScreen(offset, Math.min(offset + 1, area.getLength()));
    }

    private void placeBeside(Region floating, Bounds anchor, boolean prefersOver) {
        double width = Math.min(Math.min(floating.prefWidth(-1), floating.maxWidth(-1)), getWidth());
        double wanted = floating.prefHeight(width);
        double below = getHeight() - anchor.getMaxY();
        boolean under = !(prefersOver && wanted <= anchor.getMinY()) && (wanted <= below || below >= anchor.getMinY());
        double height = Math.min(wanted, under ? below : anchor.getMinY());
        floating.resizeRelocate(
                Math.max(0, Math.min(anchor.getMinX(), getWidth() - width)),
                under ? anchor.getMaxY() : anchor.getMinY() - height,
                width,
                height);
    }

    private void scrollToCaret() {
        int visible = area.getVisibleParagraphs().size();
        int first = visible == 0 ? 0 : area.firstVisibleParToAllParIndex();
        int caret = area.getCurrentParagraph();
        boolean seesEnd = first + visible == lineCount() && caret >= first + MARGIN_LINES;
        if (!seesEnd && (caret < first + MARGIN_LINES || caret >= first + visible - MARGIN_LINES)) {
            int top = caret;
            for (double room = getHeight() / 3;
                    room > 0 && top > 0;
                    room -= letter.getLayoutBounds().getHeight()) {
                top = folds.shownFor(top - 1);
            }
            area.showParagraphAtTop(top);
            scroller.layout();
        }
        if (area.getCaretColumn() == 0) {
            area.scrollXToPixel(0);
        } else {
            area.requestFollowCaret();
        }
    }
}
