package tadpole.ui.resume;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Two texts, each cut where it begins to differ from the other and where it agrees again for good. */
record Difference(Side before, Side after) {
    /** Enough to recognise the passage, and few enough that the change is in sight without scrolling. */
    private static final int LEADING_WORDS = 12;

    private static final Pattern WORD = Pattern.compile("\\S+\\s*");

    record Side(String leading, String changed, String trailing) {}

    /** Compares word for word, whatever the white space. */
    static Difference between(String before, String after) {
        List<String> first = words(before);
        List<String> second = words(after);
        int shortest = Math.min(first.size(), second.size());
        int head = 0;
        while (head < shortest && isSame(first.get(head), second.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shortest
                && isSame(first.get(first.size() - 1 - tail), second.get(second.size() - 1 - tail))) {
            tail++;
        }
        return new Difference(cut(first, head, tail), cut(second, head, tail));
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static boolean isSame(String word, String other) {
        return word.strip().equals(other.strip());
    }

    private static Side cut(List<String> words, int head, int tail) {
        int from = Math.max(0, head - LEADING_WORDS);
        int end = words.size() - tail;
        return new Side(
                (from > 0 ? "… " : "") + String.join("", words.subList(from, head)),
                String.join("", words.subList(head, end)),
                String.join("", words.subList(end, words.size())));
    }
}
