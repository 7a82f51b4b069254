package tadpole.ui.console;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tadpole.debugger.DebugSession;

/**
 * The names that could finish a text, one of which is on show.
 *
 * @param stem the text before the name
 */
record Completion(String stem, List<String> names, int chosen) {
    private static final int NAMES_IN_A_HINT = 12;

    static Completion of(String text, List<String> names) {
        int start = DebugSession.startOfName(text);
        return new Completion(text.substring(0, start), names, 0);
    }

    String text() {
        return stem + names.get(chosen);
    }

    Completion next() {
        return new Completion(stem, names, (chosen + 1) % names.size());
    }

    /** What further presses of the key would give; empty if there is no choice. */
    String hint() {
        return names.size() < 2
                ? ""
                : IntStream.range(1, Math.min(names.size(), NAMES_IN_A_HINT))
                        .mapToObj(ahead -> names.get((chosen + ahead) % names.size()))
                        .collect(Collectors.joining("  ", "Tab again: ", ""));
    }
}
