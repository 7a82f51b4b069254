package tadpole.debugger.story;

import java.util.List;
import tadpole.debugger.SourceSpan;

/**
 * A command that the author has written something for: a handler, a topic or a verb.
 *
 * @param direct the things that suit the slot of the direct object, as values of the VM; empty if any does
 * @param indirect likewise
 * @param texts what to type in a slot for a topic, a text or a number
 * @param company a thing that must be in scope although the command does not name it, or nil
 * @param definer the object in which the author wrote it
 * @param source the lines that it takes up, as far as they are known
 */
public record Lead(
        Verb verb,
        Phrasing phrasing,
        List<Long> direct,
        List<Long> indirect,
        List<String> texts,
        long company,
        long definer,
        List<SourceSpan> source) {
    public Lead {
        direct = List.copyOf(direct);
        indirect = List.copyOf(indirect);
        texts = List.copyOf(texts);
        source = List.copyOf(source);
    }
}
