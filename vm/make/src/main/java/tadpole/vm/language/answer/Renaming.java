package tadpole.vm.language.answer;

import java.util.List;

/** The answer to a wish to rename something. */
public sealed interface Renaming {
    /**
     * What has to change, in every file, in order.
     *
     * @param span the name that was asked about
     */
    record Edits(String oldName, Span span, List<TextEdit> edits) implements Renaming {
        public Edits {
            edits = List.copyOf(edits);
        }
    }

    /** Why it cannot be done, as a sentence for the author. */
    record Refused(String reason) implements Renaming {}
}
