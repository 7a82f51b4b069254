package tadpole.debugger.origin;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import tadpole.debugger.DebugException;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.TextOrigins;
import tadpole.debugger.Timeline;
import tadpole.debugger.replay.RecordedRun;

/** Finds words among what the game has shown. */
final class Phrase {
    /** A letter of a screen event. */
    record Letter(int event, int number) {}

    private final String words;

    Phrase(String asTyped) {
        StringBuilder plain = new StringBuilder(" ");
        append(asTyped, plain, letter -> {});
        words = plain.toString().strip();
        if (words.isEmpty()) {
            throw new DebugException("Give some words that the game has shown.");
        }
    }

    /** The letters of their last appearance, as whole words if they have one so. Empty if they have none. */
    List<Letter> findLatest(RecordedRun run) {
        List<Timeline.Turn> turns = run.turns();
        List<Letter> partial = List.of();
        int end = Integer.MAX_VALUE;
        for (int index = turns.size() - 1; index >= -1; index--) {
            int start = index < 0 ? 0 : turns.get(index).event();
            StringBuilder text = new StringBuilder(" ");
            NavigableMap<Integer, Letter> letters = new TreeMap<>();
            run.shownBetween(start, end).forEach((event, content) -> {
                if (!(content instanceof ScreenEvent.Html html) || html.window() == ScreenEvent.MAIN_WINDOW) {
                    append(
                            Letters.textOf(content),
                            text,
                            number -> letters.put(text.length(), new Letter(event, number)));
                }
            });
            append(" ", text, number -> {});
            int whole = text.lastIndexOf(" " + words + " ") + 1;
            int at = whole > 0 ? whole : partial.isEmpty() ? text.lastIndexOf(words) : -1;
            if (at >= 0) {
                partial = List.copyOf(letters.subMap(at, at + words.length()).values());
            }
            if (whole > 0) {
                break;
            }
            end = start;
        }
        return partial;
    }

    /** Appends small letters, with one space for whatever parts them. Each letter's number is reported beforehand. */
    private static void append(String text, StringBuilder out, IntConsumer letters) {
        int number = 0;
        for (int i = 0; i < text.length(); i++) {
            if (TextOrigins.isLetter(text.charAt(i))) {
                letters.accept(number++);
                out.append(Letters.folded(text.charAt(i)));
            } else if (out.charAt(out.length() - 1) != ' ') {
                out.append(' ');
            }
        }
    }
}
