package tadpole.vm.language.answer;

import java.util.List;

/**
 * Text to insert, whose later lines are already indented for its place.
 *
 * @param stops the parts that the author is to fill in, in the order that Tab visits them. With none, the caret goes to the end.
 */
public record Snippet(String text, List<Stop> stops) {
    /** A part of the text, which may be empty, by its offset. */
    public record Stop(int offset, int length) {}

    public Snippet {
        stops = List.copyOf(stops);
    }

    public static Snippet plain(String text) {
        return new Snippet(text, List.of());
    }
}
