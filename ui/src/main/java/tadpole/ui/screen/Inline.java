package tadpole.ui.screen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Picture;
import tadpole.debugger.TextOrigins;

/** Part of a line. */
public sealed interface Inline {
    Style style();

    /** The number of the screen event that showed it. */
    int event();

    /** Text in one style. */
    record Run(String text, Style style, int event, List<Piece> pieces) implements Inline {
        public Run {
            pieces = List.copyOf(pieces);
        }

        /** For text that is not the game's. */
        public Run(String text, Style style, int event) {
            this(text, style, event, List.of());
        }

        Run followedBy(Run next) {
            List<Piece> all = new ArrayList<>(pieces);
            next.pieces.forEach(piece -> all.add(new Piece(
                    text.length() + piece.start(), text.length() + piece.end(), piece.event(), piece.letter())));
            return new Run(text + next.text, style, event, all);
        }

        /** The game's last letter at or before a character, or else its first after, as a piece of its own. */
        public @Nullable Piece letterNear(int index) {
            Piece nearest = null;
            for (Piece piece : pieces) {
                int letter = piece.letter();
                for (int at = piece.start(); at < piece.end() && (nearest == null || at <= index); at++) {
                    if (TextOrigins.isLetter(text.charAt(at))) {
                        nearest = new Piece(at, at + 1, piece.event(), letter++);
                    }
                }
            }
            return nearest;
        }
    }

    /**
     * Some characters of a run that the game printed.
     *
     * @param letter the number of their first letter among those of the event; see {@link TextOrigins#at}
     */
    record Piece(int start, int end, int event, int letter) {
        public static final int NO_LETTER = -1;
    }

    /** A picture, and the size in pixels at which the game wants it. */
    record Figure(Picture picture, PictureSize size, String description, Style style, int event) implements Inline {}

    /** What follows goes to the middle or the right of the line. */
    record Tab(Format.Alignment alignment, Style style, int event) implements Inline {}

    /** A horizontal rule, which has its line to itself. */
    record Rule(Style style, int event) implements Inline {}
}
