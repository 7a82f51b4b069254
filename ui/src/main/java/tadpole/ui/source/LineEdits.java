package tadpole.ui.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fxmisc.richtext.CodeArea;
import tadpole.ui.document.TextEdit;
import tadpole.ui.syntax.Colouring;
import tadpole.ui.syntax.Indentation;
import tadpole.ui.syntax.Reflow;

/** The commands that change the selected lines as wholes. A folded line brings along the lines that it hides. */
final class LineEdits {
    private final SourceEditor editor;
    private final CodeArea area;
    private final Colouring text;

    LineEdits(SourceEditor editor) {
        this.editor = editor;
        area = editor.area;
        text = editor.colouring;
    }

    void toggleComment() {
        String marker = editor.file.file().fileName().matches("(?i).*\\.(t3m|tl)") ? "#" : "//";
        change(lines -> Indentation.toggleComment(lines, marker));
    }

    void change(UnaryOperator<List<String>> change) {
        boolean selects = area.getSelection().getLength() > 0;
        int start = startOf(first());
        int fromEnd = endOf(last()) - area.getCaretPosition();
        String changed = String.join("\n", change.apply(lines(first(), last())));
        replace(first(), last(), changed);
        if (selects) {
            area.selectRange(start, start + changed.length());
        } else {
            area.moveTo(start + Math.max(0, changed.length() - fromEnd));
        }
    }

    void move(boolean down) {
        int first = first();
        int last = last();
        if (down ? last + 1 == text.lineCount() : first == 0) {
            return;
        }
        int from = down ? first : editor.folds.shownFor(first - 1);
        int to = down ? editor.folds.lastOf(last + 1) : last;
        int distance = down ? endOf(to) - endOf(last) : startOf(from) - startOf(first);
        int lineDistance = down ? to - last : from - first;
        List<Integer> folded = IntStream.rangeClosed(from, to)
                .filter(editor.folds::isFolded)
                .mapToObj(head -> from + Math.floorMod(head - from + lineDistance, to - from + 1))
                .toList();
        List<String> lines = new ArrayList<>(lines(from, to));
        Collections.rotate(lines, lineDistance);
        keepingSelection(distance, () -> replace(from, to, String.join("\n", lines)));
        folded.stream().filter(editor.folds::canFold).forEach(editor.folds::foldAround);
    }

    void duplicate() {
        String copy = "\n" + String.join("\n", lines(first(), last()));
        int end = endOf(last());
        keepingSelection(copy.length(), () -> editor.file.edit(new TextEdit(end, end, copy)));
    }

    void delete() {
        int first = first();
        int column = area.getCaretColumn();
        boolean reachesEnd = last() + 1 == text.lineCount();
        editor.file.edit(
                reachesEnd
                        ? new TextEdit(Math.max(0, startOf(first) - 1), area.getLength(), "")
                        : new TextEdit(startOf(first), startOf(last() + 1), ""));
        int line = Math.min(first, text.lineCount() - 1);
        area.moveTo(line, Math.min(column, text.text(line).length()));
    }

    /** The caret stays with its word. */
    void reflow() {
        Reflow.at(text, editor.positionOf(area.getCaretPosition()))
                .ifPresentOrElse(
                        this::refill,
                        () -> editor.note.say("Put the caret in a comment or a closed string. Strings in a macro, or"
                                + " after #pragma newline_spacing, are left as they are."));
    }

    private void refill(Reflow.Lines refilled) {
        int start = startOf(refilled.first());
        long letters = area.getText(start, area.getCaretPosition())
                .chars()
                .filter(Character::isLetterOrDigit)
                .count();
        replace(refilled.first(), refilled.last(), refilled.text());
        int offset = 0;
        for (; letters > 0 && offset < refilled.text().length(); offset++) {
            letters -= Character.isLetterOrDigit(refilled.text().charAt(offset)) ? 1 : 0;
        }
        area.moveTo(start + offset);
    }

    private void keepingSelection(int distance, Runnable edit) {
        int anchor = area.getAnchor();
        int caret = area.getCaretPosition();
        edit.run();
        area.selectRange(Math.min(anchor + distance, area.getLength()), Math.min(caret + distance, area.getLength()));
    }

    private void replace(int first, int last, String lines) {
        editor.file.edit(new TextEdit(startOf(first), endOf(last), lines));
    }

    private int first() {
        return editor.positionOf(area.getSelection().getStart()).line();
    }

    private int last() {
        int end = area.getSelection().getEnd() - (area.getSelection().getLength() > 0 ? 1 : 0);
        return editor.folds.lastOf(editor.positionOf(end).line());
    }

    private int startOf(int line) {
        return area.getAbsolutePosition(line, 0);
    }

    private int endOf(int line) {
        return area.getAbsolutePosition(line, text.text(line).length());
    }

    private List<String> lines(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(text::text).toList();
    }
}
