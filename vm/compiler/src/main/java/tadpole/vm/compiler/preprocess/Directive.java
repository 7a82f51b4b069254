package tadpole.vm.compiler.preprocess;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;

/**
 * A line that starts with {@code #}.
 *
 * @param range the {@code #} and the name
 * @param macro what a well-formed {@code #define} defines
 */
record Directive(
        String name,
        SourceRange range,
        List<Lexeme> operands,
        @Nullable MacroDefinition macro) implements Piece {
    static Directive of(SourceRange hash, List<Lexeme> line) {
        if (line.isEmpty()) {
            return new Directive("", hash, line, null);
        }
        String name = line.get(0).spelling();
        List<Lexeme> operands = line.subList(1, line.size());
        MacroDefinition macro = name.equals("define") ? MacroDefinition.parse(operands) : null;
        return new Directive(name, hash.to(line.get(0).range()), operands, macro);
    }
}
