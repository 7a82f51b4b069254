package tadpole.ui.source;

import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tadpole.ui.document.LineShift;
import tadpole.ui.syntax.Colouring;
import tadpole.ui.syntax.Folding;

/** The lines that one editor hides. They keep their numbers, which count from 0 here. It needs no window. */
final class Folds {
    private final Colouring text;

    /** From the line that heads each fold, and stays in sight, to its last line. */
    private final TreeMap<Integer, Integer> folded = new TreeMap<>();

    Folds(Colouring text) {
        this.text = text;
    }

    Map<Integer, Integer> all() {
        return Map.copyOf(folded);
    }

    boolean isFolded(int head) {
        return folded.containsKey(head);
    }

    boolean canFold(int head) {
        return head < text.lineCount() && Folding.lastUnder(text, head).isPresent();
    }

    boolean hides(int line) {
        return shownFor(line) != line;
    }

    /** The line itself, or else the one in sight that it is folded under. */
    int shownFor(int line) {
        for (Map.Entry<Integer, Integer> fold :
                folded.subMap(line - Folding.MOST_LINES, line).entrySet()) {
            if (line <= fold.getValue()) {
                return fold.getKey();
            }
        }
        return line;
    }

    /** The last of the lines that one stands for. */
    int lastOf(int line) {
        return folded.getOrDefault(line, line);
    }

    /** Folds the smallest part that holds a line and is still open. */
    void foldAround(int line) {
        for (int head = line; head >= Math.max(0, line - Folding.MOST_LINES); head--) {
            OptionalInt last = Folding.lastUnder(text, head);
            if (!isFolded(head) && last.orElse(-1) >= line) {
                folded.put(head, last.getAsInt());
                return;
            }
        }
    }

    /** Folds the outermost parts. */
    void foldAll() {
        for (int line = 0; line < text.lineCount(); line = lastOf(line) + 1) {
            int head = line;
            Folding.lastUnder(text, head).ifPresent(last -> folded.put(head, last));
        }
    }

    void unfold(int head) {
        folded.remove(head);
    }

    void unfoldAll() {
        folded.clear();
    }

    /** Returns whether the line was hidden. */
    boolean reveal(int line) {
        return folded.entrySet().removeIf(fold -> fold.getKey() < line && line <= fold.getValue());
    }

    /** An edit opens the folds that it reaches into, so that nothing changes unseen. The rest move with their lines. */
    void edited(LineShift shift) {
        int first = shift.line() - 1;
        int last = first + shift.removed();
        int growth = shift.inserted() - shift.removed();
        Map<Integer, Integer> before = all();
        folded.clear();
        before.forEach((head, end) -> {
            boolean onHead = first == head && last == head;
            if (end < first || (onHead && growth == 0)) {
                folded.put(head, end);
            } else if (head > last || (onHead && shift.beforeText())) {
                folded.put(head + growth, end + growth);
            }
        });
    }

    IntStream linesOf(int shown) {
        return IntStream.rangeClosed(shown, lastOf(shown));
    }
}
