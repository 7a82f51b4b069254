package tadpole.ui.watches;

import java.util.Optional;

/**
 * The chain of names, subscripts and calls, such as {@code a.b[i]}, around a place in a line of source.
 *
 * @param upToPointer the part that ends with the name under the pointer; empty if that name is being called
 * @param whole all of it, short of a call that comes after the pointer
 */
public record ExpressionAt(String upToPointer, String whole) {
    /** Empty unless {@code column} is in a name that has a value. */
    public static Optional<ExpressionAt> in(String line, int column) {
        if (!isNamePart(line, column)) {
            return Optional.empty();
        }
        int start = startOfChain(line, column);
        int nameEnd = endOfName(line, column);
        if (!isNamePart(line, start) || Character.isDigit(line.charAt(start)) || line.startsWith("(", nameEnd)) {
            return Optional.empty();
        }
        return Optional.of(
                new ExpressionAt(line.substring(start, nameEnd), line.substring(start, endOfChain(line, nameEnd))));
    }

    /** Selected source as an expression on one line. */
    public static String selected(String text) {
        return text.strip().replaceAll("\\s*\\R\\s*", " ").replaceFirst(";$", "");
    }

    private static int startOfChain(String line, int column) {
        int start = column;
        while (true) {
            while (isNamePart(line, start - 1)) {
                start--;
            }
            // Two dots make a range.
            if (!line.startsWith(".", start - 1) || line.startsWith("..", start - 2)) {
                return start;
            }
            start--;
            while (line.startsWith("]", start - 1) || line.startsWith(")", start - 1)) {
                start = partner(line, start - 1, -1);
            }
            if (!isNamePart(line, start - 1)) {
                return start;
            }
        }
    }

    private static int endOfChain(String line, int nameEnd) {
        int end = nameEnd;
        while (true) {
            int next = line.startsWith("[", end)
                    ? partner(line, end, 1) + 1
                    : line.startsWith(".", end) && isNamePart(line, end + 1) ? endOfName(line, end + 1) : end;
            if (next <= end || line.startsWith("(", next)) {
                return end;
            }
            end = next;
        }
    }

    /** The bracket that matches the one at {@code index}, or -1. */
    private static int partner(String line, int index, int direction) {
        int depth = 0;
        for (int at = index; at >= 0 && at < line.length(); at += direction) {
            char next = line.charAt(at);
            depth += next == '[' || next == '(' ? 1 : next == ']' || next == ')' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private static int endOfName(String line, int from) {
        int end = from;
        while (isNamePart(line, end)) {
            end++;
        }
        return end;
    }

    private static boolean isNamePart(String line, int index) {
        return index >= 0
                && index < line.length()
                && (Character.isLetterOrDigit(line.charAt(index)) || line.charAt(index) == '_');
    }
}
