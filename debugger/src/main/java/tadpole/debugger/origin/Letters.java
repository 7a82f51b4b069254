package tadpole.debugger.origin;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tadpole.debugger.Markup;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.TextOrigins;

/** Finds the letters of texts, and pairs those of two forms of the same words. */
final class Letters {
    static final int NONE = -1;

    private static final Pattern MARKUP = Pattern.compile("<[^<>]*>|&#?\\w+;");
    private static final Pattern ENTITY = Pattern.compile("&#?(\\w+);");

    private Letters() {}

    /** Their offsets. */
    static int[] in(CharSequence text) {
        return IntStream.range(0, text.length())
                .filter(offset -> TextOrigins.isLetter(text.charAt(offset)))
                .toArray();
    }

    /** What an entity shows comes from its semicolon. For that offset this gives the entity's first letter. */
    static int startOfEntity(String text, int offset) {
        int start = text.startsWith(";", offset) ? text.lastIndexOf('&', offset) : -1;
        Matcher entity = ENTITY.matcher(text).region(Math.max(start, 0), Math.min(offset + 1, text.length()));
        return start >= 0 && entity.matches() ? entity.start(1) : offset;
    }

    /** Like {@link #in}, without those in tags and entities. */
    static int[] outsideMarkup(String text) {
        Matcher markup = MARKUP.matcher(text);
        return in(markup.replaceAll(found -> " ".repeat(found.end() - found.start())));
    }

    /**
     * For each of some letters of a text, the offset of its counterpart in the original. They are paired from both ends for
     * as long as they agree, and any in between have {@link #NONE}.
     */
    static int[] paired(CharSequence text, int[] letters, CharSequence original, int[] originals) {
        int[] pairs = new int[letters.length];
        Arrays.fill(pairs, NONE);
        int most = Math.min(letters.length, originals.length);
        int front = 0;
        for (; front < most && agree(text.charAt(letters[front]), original.charAt(originals[front])); front++) {
            pairs[front] = originals[front];
        }
        for (int back = 1; back <= most - front; back++) {
            int offset = originals[originals.length - back];
            if (!agree(text.charAt(letters[letters.length - back]), original.charAt(offset))) {
                break;
            }
            pairs[letters.length - back] = offset;
        }
        return pairs;
    }

    private static boolean agree(char one, char other) {
        return folded(one) == folded(other);
    }

    static char folded(char letter) {
        return Character.toLowerCase(Character.toUpperCase(letter));
    }

    /** The text that an event's letters are counted in. A tag parts words. */
    static String textOf(ScreenEvent event) {
        if (!(event instanceof ScreenEvent.Html html)) {
            return event.plainText();
        }
        StringBuilder text = new StringBuilder();
        html.markup().forEach(piece -> text.append(piece instanceof Markup.Words words ? words.text() : " "));
        return text.toString();
    }
}
