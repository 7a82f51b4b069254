package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.List;

/** Bits of the sentences in findings. */
final class Wording {
    private static final int LONGEST_EXCERPT = 60;
    private static final int MOST_LISTED = 8;

    private Wording() {}

    static String oneLine(String text) {
        return text.replaceAll("[\\s\\u00a0\\x0b\\x15]+", " ")
                .replaceAll("\\p{Cntrl}", "")
                .strip();
    }

    static String excerpt(String text) {
        String line = oneLine(text);
        if (line.length() <= LONGEST_EXCERPT) {
            return line;
        }
        int space = line.lastIndexOf(' ', LONGEST_EXCERPT);
        return line.substring(0, space > 0 ? space : line.offsetByCodePoints(0, LONGEST_EXCERPT / 2)) + "...";
    }

    static String quoted(String text) {
        return '"' + text + '"';
    }

    /** As in "a, b or c". */
    static String series(List<String> items, String conjunction) {
        List<String> named = new ArrayList<>(items.subList(0, Math.min(items.size(), MOST_LISTED)));
        if (named.size() < items.size()) {
            named.add(items.size() - named.size() + " more");
        }
        String last = named.remove(named.size() - 1);
        return named.isEmpty() ? last : String.join(", ", named) + " " + conjunction + " " + last;
    }
}
