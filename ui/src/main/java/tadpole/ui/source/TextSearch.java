package tadpole.ui.source;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The places where a text holds a phrase, in either case. */
record TextSearch(List<Integer> starts, int length) {
    static TextSearch of(String text, String phrase) {
        if (phrase.isEmpty()) {
            return new TextSearch(List.of(), 0);
        }
        List<Integer> starts = Pattern.compile(
                        phrase, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text)
                .results()
                .map(match -> match.start())
                .toList();
        return new TextSearch(starts, phrase.length());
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
