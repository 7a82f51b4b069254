package tadpole.ui.source;

import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.NavigationActions.SelectionPolicy;

/** Takes the arrow keys over hidden lines. Any other way into a fold opens it. */
final class FoldKeys {
    private final CodeArea area;
    private final Folds folds;

    private FoldKeys(CodeArea area, Folds folds) {
        this.area = area;
        this.folds = folds;
    }

    static void install(CodeArea area, Folds folds) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, new FoldKeys(area, folds)::pressed);
    }

    private void pressed(KeyEvent event) {
        int line = area.getCurrentParagraph();
        int column = area.getCaretColumn();
        int length = area.getParagraphLength(line);
        boolean hiddenBelow = folds.isFolded(line);
        boolean hiddenAbove = line > 0 && folds.hides(line - 1);
        switch (event.getCode()) {
            case DOWN, KP_DOWN -> {
                if (hiddenBelow && area.getCurrentLineEndInParargraph() >= length) {
                    jump(event, folds.lastOf(line) + 1, column);
                }
            }
            case RIGHT, KP_RIGHT -> {
                if (hiddenBelow && column == length) {
                    jump(event, folds.lastOf(line) + 1, 0);
                }
            }
            case UP, KP_UP -> {
                if (hiddenAbove && area.getCurrentLineStartInParargraph() == 0) {
                    jump(event, folds.shownFor(line - 1), column);
                }
            }
            case LEFT, KP_LEFT -> {
                if (hiddenAbove && column == 0) {
                    jump(event, folds.shownFor(line - 1), Integer.MAX_VALUE);
                }
            }
            default -> {}
        }
    }

    private void jump(KeyEvent event, int line, int column) {
        event.consume();
        if (line < area.getParagraphs().size()) {
            area.moveTo(
                    line,
                    Math.min(column, area.getParagraphLength(line)),
                    event.isShiftDown() ? SelectionPolicy.ADJUST : SelectionPolicy.CLEAR);
            area.requestFollowCaret();
        }
    }
}
