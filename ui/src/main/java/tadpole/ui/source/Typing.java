package tadpole.ui.source;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import tadpole.ui.document.TextEdit;
import tadpole.ui.syntax.Colouring;
import tadpole.ui.syntax.Indentation;
import tadpole.ui.syntax.Position;

/** The keys that do more than type: Enter, Tab, Home, quotes and brackets. */
final class Typing {
    static final boolean ON_MAC = System.getProperty("os.name", "").startsWith("Mac");

    final Pairs pairs;

    private final SourceEditor editor;
    private final CodeArea area;
    private final Colouring text;

    Typing(SourceEditor editor) {
        this.editor = editor;
        area = editor.area;
        text = editor.colouring;
        pairs = new Pairs(text);
        area.addEventFilter(KeyEvent.ANY, event -> {
            if (!area.isEditable() && wouldEdit(event)) {
                editor.file.lock().refuse();
            }
        });
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        area.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            // Elsewhere Alt alone makes commands, not characters.
            if (!ON_MAC && event.isAltDown() && !event.isControlDown()) {
                event.consume();
            } else {
                pair(event);
            }
        });
        area.addEventHandler(KeyEvent.KEY_TYPED, this::typed);
    }

    static boolean wouldEdit(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_TYPED) {
            // AltGr arrives as Ctrl and Alt together.
            boolean isCommand = event.isMetaDown()
                    || (event.isControlDown() != event.isAltDown() && !(ON_MAC && event.isAltDown()));
            return !isCommand && event.getCharacter().chars().anyMatch(typed -> !Character.isISOControl(typed));
        }
        return event.getEventType() == KeyEvent.KEY_PRESSED
                && switch (event.getCode()) {
                    case ENTER, BACK_SPACE, DELETE -> true;
                    case V, X, SLASH -> event.isShortcutDown();
                    default -> false;
                };
    }

    private void pair(KeyEvent event) {
        if (!area.isEditable() || !wouldEdit(event) || event.getCharacter().length() != 1) {
            return;
        }
        int caret = area.getCaretPosition();
        pairs.caretMoved(caret);
        if (area.getSelection().getLength() == 0) {
            pairs.typed(event.getCharacter().charAt(0), caret, editor.positionOf(caret))
                    .ifPresent(outcome -> {
                        event.consume();
                        editor.file.type(outcome.edit());
                        area.moveTo(outcome.caret());
                        pairs.made(outcome);
                        area.requestFollowCaret();
                    });
        }
    }

    private void pressed(KeyEvent event) {
        if (event.isControlDown() || event.isAltDown() || event.isMetaDown()) {
            return;
        }
        if (event.getCode() == KeyCode.HOME) {
            home(event.isShiftDown());
        } else if (event.getCode() == KeyCode.ENTER && area.isEditable()) {
            breakLine();
        } else if (event.getCode() == KeyCode.TAB && area.isEditable()) {
            tab(event.isShiftDown());
        } else if (event.getCode() == KeyCode.BACK_SPACE && emptyPair().isPresent()) {
            emptyPair().ifPresent(pair -> area.deleteText(pair.start(), pair.end()));
        } else {
            return;
        }
        event.consume();
        area.requestFollowCaret();
    }

    private Optional<TextEdit> emptyPair() {
        int caret = area.getCaretPosition();
        return area.isEditable() && area.getSelection().getLength() == 0
                ? pairs.emptyPairAt(caret, editor.positionOf(caret))
                : Optional.empty();
    }

    private void home(boolean selects) {
        int line = area.getCurrentParagraph();
        int indent = Indentation.of(text.text(line)).length();
        int target = area.getAbsolutePosition(line, area.getCaretColumn() == indent ? 0 : indent);
        area.selectRange(selects ? area.getAnchor() : target, target);
    }

    private void breakLine() {
        int row = area.getCurrentParagraph();
        if (editor.folds.isFolded(row)
                && area.getSelection().getLength() == 0
                && area.getCaretColumn() == text.text(row).length()) {
            // What looks like the end of the fold is taken for that.
            int last = editor.folds.lastOf(row);
            int end = area.getAbsolutePosition(last, text.text(last).length());
            area.insertText(end, "\n" + Indentation.of(text.text(row)));
            editor.changeFolds(folds -> folds.foldAround(row));
            return;
        }
        Position at = editor.positionOf(area.getSelection().getStart());
        String line = text.text(at.line());
        String indent = Indentation.afterBreak(text, at);
        String before = line.substring(0, at.column());
        boolean withinPair =
                area.getSelection().getLength() == 0 && before.endsWith("{") && line.startsWith("}", at.column());
        int caret = area.getSelection().getStart() + 1 + indent.length();
        area.replaceSelection("\n" + indent + (withinPair ? "\n" + Indentation.of(line) : ""));
        area.moveTo(caret);
    }

    private void tab(boolean backwards) {
        if (backwards || area.getSelectedText().contains("\n")) {
            editor.lines.change(backwards ? Indentation::shallower : Indentation::deeper);
        } else {
            area.replaceSelection(Indentation.tab(text.text(area.getCurrentParagraph()), area.getCaretColumn()));
        }
    }

    private void typed(KeyEvent event) {
        int line = area.getCurrentParagraph();
        if (area.isEditable() && text.text(line).strip().equals(event.getCharacter())) {
            Indentation.forCloser(text, line)
                    .ifPresent(indent ->
                            area.replaceText(line, 0, line, text.text(line).length(), indent + event.getCharacter()));
        }
    }
}
