package tadpole.debugger.story;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;

/**
 * An action, with all the grammar that leads to it. It holds no VM, and suits every state of its game.
 *
 * @param action the action's object or class, as a value of the VM
 * @param name its symbol
 * @param isAuthors whether the author defined the action
 * @param isMeta whether it speaks to the program and not to the story, as SAVE and AGAIN do, or is only for debugging
 * @param phrasings the plainest and fullest first
 * @param directHandlers the properties by which a direct object handles the action, with the one that carries it out
 *     first, and likewise {@code indirectHandlers}
 */
public record Verb(
        long action,
        String name,
        @Nullable SourceLocation source,
        boolean isAuthors,
        boolean isMeta,
        List<Phrasing> phrasings,
        List<Integer> directHandlers,
        List<Integer> indirectHandlers) {
    public Verb {
        phrasings = List.copyOf(phrasings);
        directHandlers = List.copyOf(directHandlers);
        indirectHandlers = List.copyOf(indirectHandlers);
    }
}
