package tadpole.ui.document;

/** An offset in a text, with its line and column, which count from 1. */
public record TextPlace(int offset, int line, int column) {
    public static final TextPlace START = new TextPlace(0, 1, 1);

    public static TextPlace of(String text, int offset) {
        return START.onTo(text, offset);
    }

    /** A later place, found without counting from the top again. */
    public TextPlace onTo(String text, int later) {
        int lines = 0;
        int lineStart = offset - column + 1;
        for (int end = text.indexOf('\n', offset); end >= 0 && end < later; end = text.indexOf('\n', end + 1)) {
            lines++;
            lineStart = end + 1;
        }
        return new TextPlace(later, line + lines, later - lineStart + 1);
    }
}
