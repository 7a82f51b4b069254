package tadpole.vm.language.answer;

import java.util.List;

/**
 * What could be typed at a place, the likeliest first. The list is cut short, so ask again as the word grows.
 *
 * @param replaced the part of the word before the caret, which an insertion takes the place of
 */
public record Completions(Span replaced, List<Completion> items) {
    public Completions {
        items = List.copyOf(items);
    }
}
