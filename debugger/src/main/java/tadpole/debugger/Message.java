package tadpole.debugger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text of a library's, and the ways in which an author can change it without touching the library.
 *
 * @param name as the library's manual has it
 * @param ways the narrowest first; never empty
 */
public record Message(String name, List<Way> ways) {
    /**
     * One way to change the text.
     *
     * @param title such as "Only for brassKey"
     * @param code what to write, with the library's own wording to start from
     * @param object the author's definition that the code belongs in, or null if the code stands by itself
     */
    public record Way(String title, String code, @Nullable SourceSpan object) {}

    public Message {
        ways = List.copyOf(ways);
    }
}
