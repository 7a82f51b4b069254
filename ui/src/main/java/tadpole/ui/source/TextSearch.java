package tadpole.ui.source;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tadpole.ui.document.TextEdit;
import tadpole.ui.syntax.Word;

/** The places where a text holds a phrase. */
public record TextSearch(List<Integer> starts, int length) {
    /** What to look for. */
    public record Query(String phrase, boolean matchCase, boolean wholeWord) {}

    public static TextSearch of(String text, Query query) {
        if (query.phrase().isEmpty()) {
            return new TextSearch(List.of(), 0);
        }
        int flags = Pattern.LITERAL | (query.matchCase() ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<Integer> starts = Pattern.compile(query.phrase(), flags)
                .matcher(text)
                .results()
                .filter(match ->
                        !query.wholeWord() || !(isInWord(text, match.start() - 1) || isInWord(text, match.end())))
                .map(MatchResult::start)
                .toList();
        return new TextSearch(starts, query.phrase().length());
    }

    private static boolean isInWord(String text, int offset) {
        return offset >= 0 && offset < text.length() && Word.isPart(text.charAt(offset));
    }

    List<TextEdit> replacedBy(String replacement) {
        return starts.stream()
                .map(start -> new TextEdit(start, start + length, replacement))
                .toList();
    }

    /** The index of the first match at or after an offset, going round to the top if need be. */
    OptionalInt firstFrom(int offset) {
        return wrapped(countBefore(offset));
    }

    /** The index of the last match before an offset, going round to the bottom if need be. */
    OptionalInt lastBefore(int offset) {
        return wrapped(countBefore(offset) - 1);
    }

    private int countBefore(int offset) {
        int found = Collections.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 1;
    }

    private OptionalInt wrapped(int index) {
        return starts.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Math.floorMod(index, starts.size()));
    }
}
