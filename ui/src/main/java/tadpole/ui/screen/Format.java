package tadpole.ui.screen;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tadpole.debugger.Markup;

/**
 * Where a line goes.
 *
 * @param cells the table cells that it lies in, outermost first
 */
public record Format(Alignment alignment, int indent, List<Cell> cells) {
    public static final Format PLAIN = new Format(Alignment.LEFT, 0, List.of());

    private static final int DEEPEST_INDENT = 8;

    /** Where something sits between the margins. */
    public enum Alignment {
        LEFT,
        CENTER,
        RIGHT;

        static Alignment of(Markup.Tag tag, Alignment otherwise) {
            return switch (tag.text("align").toLowerCase(Locale.ROOT)) {
                case "left", "justify" -> LEFT;
                case "center" -> CENTER;
                case "right" -> RIGHT;
                default -> otherwise;
            };
        }
    }

    /** A length, which is 0 if the game gave none. */
    public record Length(int amount, boolean percent) {
        private static final Pattern DIGITS = Pattern.compile("\\s*\\+?(-?\\d{1,4})");

        static Length of(Markup.Tag tag, String attribute) {
            return new Length(
                    Math.max(0, number(tag, attribute, 0)), tag.text(attribute).contains("%"));
        }

        static int number(Markup.Tag tag, String attribute, int otherwise) {
            Matcher digits = DIGITS.matcher(tag.text(attribute));
            return digits.lookingAt() ? Integer.parseInt(digits.group(1)) : otherwise;
        }
    }

    /** The number tells it from the table next to it. */
    public record Table(int number, boolean border, Length width, Alignment alignment) {}

    /** Rows and columns count from 0. */
    public record Cell(
            Table table, int row, int column, int rowSpan, int columnSpan, Length width, String background) {}

    public Format {
        cells = List.copyOf(cells);
    }

    Format aligned(Alignment newAlignment) {
        return new Format(newAlignment, indent, cells);
    }

    Format indented() {
        return new Format(alignment, Math.min(DEEPEST_INDENT, indent + 1), cells);
    }

    Format inside(Cell cell, Alignment newAlignment) {
        return new Format(
                newAlignment, 0, Stream.concat(cells.stream(), Stream.of(cell)).toList());
    }
}
