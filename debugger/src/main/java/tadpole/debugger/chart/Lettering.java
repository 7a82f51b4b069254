package tadpole.debugger.chart;

import java.util.ArrayList;
import java.util.List;

/** Fits text to a width, by the usual shapes of letters, since a drawing may be shown in any font. */
final class Lettering {
    private static final int FIRST_FULL_WIDTH = 0x2E80;

    private Lettering() {}

    static double widthOf(String text, Ink ink) {
        return text.codePoints().mapToDouble(Lettering::widthOf).sum() * ink.fontSize();
    }

    private static double widthOf(int letter) {
        if (letter >= FIRST_FULL_WIDTH || "mwMW@…".indexOf(letter) >= 0) {
            return 0.95;
        } else if (" fijlrtI.,'’:;!()-".indexOf(letter) >= 0) {
            return 0.35;
        }
        return Character.isUpperCase(letter) ? 0.71 : 0.62;
    }

    static String shortened(String text, Ink ink, double width) {
        if (widthOf(text, ink) <= width) {
            return text;
        }
        return text.substring(0, endWithin(text, ink, width - widthOf("…", ink)))
                        .stripTrailing() + "…";
    }

    /** Breaks at spaces where it can, and cuts the last line short. */
    static List<String> wrapped(String text, Ink ink, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (lines.size() < mostLines - 1 && widthOf(rest, ink) > width) {
            int end = endWithin(rest, ink, width);
            int space = rest.lastIndexOf(' ', end);
            end = space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        lines.add(shortened(rest, ink, width));
        return lines;
    }

    private static int endWithin(String text, Ink ink, double width) {
        int end = 0;
        for (double used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
            used += widthOf(text.codePointAt(end)) * ink.fontSize();
            if (used > width) {
                break;
            }
        }
        return end;
    }
}
