package tadpole.vm.language.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text to insert, whose later lines are already indented for its place.
 *
 * @param stops the parts that the author is to fill in, in the order that Tab visits them. With none, the caret goes to the end.
 *     Parts that have the same text, unless it is empty, stand for the same thing, and should change together.
 */
public record Snippet(String text, List<Stop> stops) {
    /** A part of the text, which may be empty, by its offset. */
    public record Stop(int offset, int length) {}

    public Snippet {
        stops = List.copyOf(stops);
    }

    /** From a text in which each part to fill in stands between {@code «} and {@code »}. */
    public static Snippet marked(String marked) {
        var text = new StringBuilder();
        List<Stop> stops = new ArrayList<>();
        Matcher part = Pattern.compile("«([^«»]*)»").matcher(marked);
        int copied = 0;
        while (part.find()) {
            text.append(marked, copied, part.start());
            stops.add(new Stop(text.length(), part.group(1).length()));
            text.append(part.group(1));
            copied = part.end();
        }
        return new Snippet(text.append(marked, copied, marked.length()).toString(), stops);
    }

    public static Snippet plain(String text) {
        return new Snippet(text, List.of());
    }
}
