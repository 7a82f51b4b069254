package tadpole.ui.syntax;

import java.util.OptionalInt;

/** Which lines can be folded under which. It goes by layout, so it holds while the code is unfinished. */
public final class Folding {
    /** The editor lays out hidden lines as well, so a longer fold would make it sluggish. */
    public static final int MOST_LINES = 400;

    private Folding() {}

    /** The last of the lines that fold under one, if any do. Lines count from 0. */
    public static OptionalInt lastUnder(Colouring text, int head) {
        if (isFiller(text, head) || continues(text, head) || isBrace(text, head)) {
            return OptionalInt.empty();
        }
        boolean isComment = text.text(head).stripLeading().startsWith("/*");
        int depth = Indentation.width(text.text(head));
        int last = head;
        for (int line = head + 1; line < text.lineCount() && last - head <= MOST_LINES; line++) {
            if (continues(text, line)) {
                last = line;
            } else if (isComment) {
                break;
            } else if (!isFiller(text, line)) {
                int own = Indentation.width(text.text(line));
                if (own > depth || (own == depth && last == head && isBrace(text, line))) {
                    last = line;
                } else {
                    last = own == depth && last > head && isCloser(text, line) ? line : last;
                    break;
                }
            }
        }
        return last > head && last - head <= MOST_LINES ? OptionalInt.of(last) : OptionalInt.empty();
    }

    private static boolean continues(Colouring text, int line) {
        return line > 0 && !text.endsInCode(line - 1);
    }

    /** Conditionals and lines that are commented out stand at the margin, however deep their surroundings are. */
    private static boolean isFiller(Colouring text, int line) {
        String written = text.text(line);
        return written.isBlank() || written.startsWith("//") || (written.startsWith("#") && text.endsInCode(line));
    }

    private static boolean isBrace(Colouring text, int line) {
        return text.code(line).strip().equals("{");
    }

    private static boolean isCloser(Colouring text, int line) {
        String code = text.code(line).strip();
        return !code.isEmpty() && code.chars().allMatch(each -> "}]);,".indexOf(each) >= 0);
    }
}
