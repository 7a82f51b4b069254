package tadpole.ui.game;

import java.util.ArrayDeque;
import java.util.Deque;

/** The game's text, cut to a size that stays quick to lay out however much the game prints. */
final class Transcript {
    static final int MAX_LINES = 3_000;
    static final int MAX_CHARACTERS = 200_000;

    /** A paragraph is wrapped as a whole on each change, so one that never ends has to be broken. */
    static final int MAX_LINE_LENGTH = 4_000;

    /** Holds the text, and is told of each change. */
    interface Display {
        void append(String text, boolean typed);

        void removeFirst(int characters);
    }

    private final Display display;
    private final Deque<Integer> finishedLineLengths = new ArrayDeque<>();
    private int lastLineLength;
    private int length;

    Transcript(Display display) {
        this.display = display;
    }

    void append(String text, boolean typed) {
        int shown = length;
        String added = measure(text);
        int dropped = 0;
        while (finishedLineLengths.size() > MAX_LINES || length > MAX_CHARACTERS) {
            int oldest = finishedLineLengths.removeFirst();
            dropped += oldest;
            length -= oldest;
        }
        if (dropped > 0) {
            display.removeFirst(Math.min(dropped, shown));
        }
        display.append(added.substring(Math.max(0, dropped - shown)), typed);
    }

    void clear() {
        display.removeFirst(length);
        finishedLineLengths.clear();
        lastLineLength = 0;
        length = 0;
    }

    /** Counts the lines of new text, and returns it as it will be shown. */
    private String measure(String text) {
        var added = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (lastLineLength >= MAX_LINE_LENGTH && next != '\n' && !Character.isLowSurrogate(next)) {
                add(added, '\n');
            }
            // The text area would take a carriage return for a line end that was not counted.
            if (next != '\r') {
                add(added, next);
            }
        }
        return added.toString();
    }

    private void add(StringBuilder added, char next) {
        added.append(next);
        length++;
        lastLineLength++;
        if (next == '\n') {
            finishedLineLengths.addLast(lastLineLength);
            lastLineLength = 0;
        }
    }
}
