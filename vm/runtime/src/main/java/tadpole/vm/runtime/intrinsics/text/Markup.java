package tadpole.vm.runtime.intrinsics.text;

import java.util.Set;
import tadpole.vm.runtime.intrinsics.unicode.Cases;

/** The little that {@link Specials} knows of HTML. A tag comes without its angle brackets. */
final class Markup {
    private static final Set<String> BLOCKS = Set.of("p", "div", "center", "table", "td", "th", "caption", "br");
    private static final int TALLEST_BREAK = 1000;
    private static final String HEIGHT = "height=";

    private Markup() {}

    /** In lower case, and with the slash of a closing tag. */
    static String nameOf(String tag) {
        int space = tag.indexOf(' ');
        return Cases.lower(space < 0 ? tag : tag.substring(0, space));
    }

    static boolean isBlock(String name) {
        return BLOCKS.contains(name.startsWith("/") ? name.substring(1) : name);
    }

    /** The HEIGHT attribute, or -1 if there is none. */
    static int heightOf(String tag) {
        String bare = Cases.lower(tag).replace(" ", "").replace("\"", "").replace("'", "");
        int attribute = bare.indexOf(HEIGHT);
        return attribute < 0 ? -1 : leadingNumber(bare.substring(attribute + HEIGHT.length()), 10, TALLEST_BREAK);
    }

    /** The plain text for what stands between the ampersand and the semicolon. */
    static String entity(String name) {
        String small = Cases.lower(name);
        if (small.startsWith("#")) {
            boolean hexadecimal = small.startsWith("#x");
            int code = leadingNumber(small.substring(hexadecimal ? 2 : 1), hexadecimal ? 16 : 10, Character.MAX_VALUE);
            return String.valueOf((char) code);
        }
        return switch (small) {
            case "nbsp" -> " ";
            case "gt" -> ">";
            case "lt" -> "<";
            case "amp" -> "&";
            case "quot", "ldquo", "rdquo" -> "\"";
            case "lsquo", "rsquo" -> "'";
            default -> name;
        };
    }

    private static int leadingNumber(String text, int radix, int largest) {
        int number = 0;
        for (int i = 0; i < text.length() && Character.digit(text.charAt(i), radix) >= 0; i++) {
            number = Math.min(largest, number * radix + Character.digit(text.charAt(i), radix));
        }
        return number;
    }
}
