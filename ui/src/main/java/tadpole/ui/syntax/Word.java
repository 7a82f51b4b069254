package tadpole.ui.syntax;

/**
 * A name in a line of code.
 *
 * @param qualifier the word before the dot; empty if there is no dot, and {@code ?} if no word precedes it
 */
public record Word(String text, int start, String qualifier) {
    /** The name that holds a column or ends there, which is empty if there is none. */
    public static Word at(String line, int column) {
        int start = startOf(line, column);
        int end = column;
        while (end < line.length() && isPart(line.charAt(end))) {
            end++;
        }
        if (!line.startsWith(".", start - 1)) {
            return new Word(line.substring(start, end), start, "");
        }
        String qualifier = line.substring(startOf(line, start - 1), start - 1);
        return new Word(line.substring(start, end), start, qualifier.isEmpty() ? "?" : qualifier);
    }

    public static boolean isPart(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    private static int startOf(String line, int column) {
        int start = column;
        while (start > 0 && isPart(line.charAt(start - 1))) {
            start--;
        }
        return start;
    }
}
