package tadpole.vm.compiler.generate;

import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Code;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.Statement;

/**
 * The source of one code block, whether it was written as a function or as a property's value.
 *
 * @param node the syntax node by which {@link Bindings} knows it
 * @param shortForm whether the last statement, if it is an expression, gives the result
 * @param end the closing brace
 */
record Body(
        Object node,
        Parameters parameters,
        List<Statement> statements,
        boolean shortForm,
        SourceRange range,
        SourceRange end) {
    static Body of(Code code, boolean shortForm) {
        Statement.Block block = code.body();
        return new Body(code, code.parameters(), block.statements(), shortForm, code.range(), block.end());
    }

    static Body of(Expression value) {
        SourceRange range = value.range();
        return new Body(value, Parameters.NONE, List.of(new Statement.Evaluate(value, range)), true, range, range);
    }
}
