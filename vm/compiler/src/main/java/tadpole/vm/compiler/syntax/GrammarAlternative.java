package tadpole.vm.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One flat alternative of a grammar rule: groups in parentheses have been multiplied out.
 *
 * @param badness the value in {@code [badness n]}, not yet checked to be a constant integer
 */
public record GrammarAlternative(@Nullable Expression badness, List<GrammarItem> items) {}
