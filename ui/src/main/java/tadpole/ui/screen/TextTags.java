package tadpole.ui.screen;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Markup;

/** The tags that change how text looks, and nothing else. */
final class TextTags {
    private static final Pattern FIXED_FACE = Pattern.compile("typewriter|courier|mono|consol|fixed");
    private static final Pattern SERIF_FACE = Pattern.compile("tads-serif|^serif|times|georgia|garamond|palatino");
    private static final String[] ROMAN_UNITS = {"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
    private static final int LETTERS = 26;
    private static final int FIRST_BEYOND_ROMAN_TENS = 40;

    private TextTags() {}

    /** The style inside a tag, or null if it is not one of these. */
    static @Nullable Style styleInside(Markup.Tag tag, Style outside) {
        return switch (tag.name()) {
            case "b", "strong" -> outside.with(Style.Effect.BOLD);
            case "i", "em", "cite", "dfn", "var", "credit" -> outside.with(Style.Effect.ITALIC);
            case "u", "ins" -> outside.with(Style.Effect.UNDERLINED);
            case "s", "strike", "del" -> outside.with(Style.Effect.STRUCK);
            case "tt", "code", "kbd", "samp" -> outside.with(Style.Effect.FIXED);
            case "sup" -> outside.with(Style.Effect.RAISED).sized(outside.size() - 2);
            case "sub" -> outside.with(Style.Effect.LOWERED).sized(outside.size() - 2);
            case "big" -> outside.sized(outside.size() + 1);
            case "small" -> outside.sized(outside.size() - 1);
            case "title", "log", "map", "script", "style" -> outside.with(Style.Effect.HIDDEN);
            case "font", "basefont" -> font(tag, outside);
            case "a" ->
                tag.has("href")
                        ? outside.linked(
                                new Link(tag.text("href"), tag.has("plain"), tag.has("append"), !tag.has("noenter")))
                        : outside;
            default -> null;
        };
    }

    private static Style font(Markup.Tag tag, Style outside) {
        Style style = outside.colored(Colors.parse(tag.text("color")), Colors.parse(tag.text("bgcolor")));
        if (tag.has("size")) {
            boolean relative =
                    tag.text("size").startsWith("+") || tag.text("size").startsWith("-");
            style = style.sized(
                    relative
                            ? outside.size() + Format.Length.number(tag, "size", 0)
                            : Format.Length.number(tag, "size", outside.size()));
        }
        String face = tag.text("face").toLowerCase(Locale.ROOT);
        if (face.contains("tads-input")) {
            return style.with(Style.Effect.TYPED);
        } else if (FIXED_FACE.matcher(face).find()) {
            return style.with(Style.Effect.FIXED);
        }
        return SERIF_FACE.matcher(face).find() ? style.with(Style.Effect.SERIF) : style;
    }

    /** What stands before an item of a list. */
    static String marker(Markup.Tag list, int number) {
        if (!list.name().equals("ol")) {
            return list.has("plain") ? "" : "•";
        }
        String type = list.text("type");
        String label = Integer.toString(number);
        if (type.equalsIgnoreCase("a") && number >= 1 && number <= LETTERS) {
            label = Character.toString('a' + number - 1);
        } else if (type.equalsIgnoreCase("i") && number >= 1 && number < FIRST_BEYOND_ROMAN_TENS) {
            label = "x".repeat(number / 10) + ROMAN_UNITS[number % 10];
        }
        return (type.equals("A") || type.equals("I") ? label.toUpperCase(Locale.ROOT) : label) + ".";
    }
}
