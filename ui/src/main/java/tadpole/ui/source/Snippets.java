package tadpole.ui.source;

import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import tadpole.ui.document.TextEdit;
import tadpole.ui.syntax.Position;
import tadpole.vm.language.answer.Snippet;

/** Inserts a snippet into an editor, and has Tab lead through its parts. */
final class Snippets {
    private static final String CLOSERS = ")]'\"";

    final TabStops stops;

    private final SourceEditor editor;

    Snippets(SourceEditor editor) {
        this.editor = editor;
        stops = new TabStops(editor.file);
    }

    /** In place of the text from an offset up to the caret. */
    void insert(int start, Snippet snippet) {
        editor.file.edit(new TextEdit(start, editor.area.getCaretPosition(), snippet.text()));
        if (snippet.text().contains("\n")) {
            editor.showLine(editor.positionOf(start + snippet.text().length()).line());
        }
        select(stops.begin(snippet, start), !snippet.stops().isEmpty());
    }

    void pressed(KeyEvent event) {
        stops.caretMoved(editor.area.getCaretPosition());
        if (stops.isActive() && event.getCode() == KeyCode.TAB && !event.isShortcutDown()) {
            event.consume();
            select(stops.move(event.isShiftDown()), stops.isActive());
        } else if (stops.isActive() && event.getCode() == KeyCode.ESCAPE) {
            stops.finish();
            editor.refreshOverlay();
        }
    }

    private void select(TabStops.Stop stop, boolean isToBeFilled) {
        editor.area.selectRange(stop.start(), stop.end());
        editor.area.requestFollowCaret();
        String next = editor.area.getText(stop.end(), Math.min(stop.end() + 1, editor.area.getLength()));
        if (isToBeFilled && CLOSERS.contains(next)) {
            editor.typing.pairs.expect(stop.start() - 1, stop.end(), next);
        }
    }

    /** Each part, as far as the end of its first line. */
    Stream<Painter.Accent> accents() {
        return stops.parts().stream().map(stop -> {
            Position at = editor.positionOf(stop.start());
            return new Painter.Accent(at.line(), at.column(), at.column() + stop.end() - stop.start(), "tab-stop");
        });
    }
}
