package tadpole.vm.language.answer;

import java.util.List;
import tadpole.vm.compiler.diagnostic.Severity;

/**
 * Something that the compiler or a check has to say.
 *
 * @param message starts in lower case and has no full stop, as the compiler's do
 * @param check the name by which it can be silenced, such as {@code unread-property}; empty for the compiler's own
 * @param fixes the likeliest first
 */
public record Problem(Severity severity, Span span, String message, String check, List<Fix> fixes) {
    public Problem {
        fixes = List.copyOf(fixes);
    }
}
