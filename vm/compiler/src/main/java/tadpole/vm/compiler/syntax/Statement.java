package tadpole.vm.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;

/** A statement. The parser does not check that a jump has a target. */
public sealed interface Statement {
    /** Its text on the line where it starts. */
    SourceRange range();

    /** A scope in braces. {@code end} is the closing brace. */
    record Block(List<Statement> statements, SourceRange end, SourceRange range) implements Statement {}

    /** A lone semicolon, or a statement that could not be parsed. */
    record Empty(SourceRange range) implements Statement {}

    /** {@code local a, b = 1;}. Each variable is in scope from its own name to the end of the block. */
    record Locals(List<Variable> variables, SourceRange range) implements Statement {}

    record Variable(Name name, @Nullable Expression initializer) {}

    /** An expression, such as a double-quoted string, evaluated for its effect. */
    record Evaluate(Expression expression, SourceRange range) implements Statement {}

    record If(
            Expression condition, Statement then, @Nullable Statement otherwise, SourceRange range)
            implements Statement {}

    record While(Expression condition, Statement body, SourceRange range) implements Statement {}

    record DoWhile(Statement body, Expression condition, SourceRange range) implements Statement {}

    /** {@code for}, and {@code foreach} as a loop with one {@link ForClause.InCollection}. The loop is a scope. */
    record For(
            List<ForClause> clauses,
            @Nullable Expression condition,
            @Nullable Expression update,
            Statement body,
            SourceRange range)
            implements Statement {}

    /** The sections share one scope, and control falls from each into the next. At most one is the default. */
    record Switch(Expression value, List<Case> cases, SourceRange range) implements Statement {}

    /**
     * One label of a switch and the statements, perhaps none, up to the next.
     *
     * @param value absent for {@code default}; not yet checked to be constant
     * @param range the label's
     */
    record Case(@Nullable Expression value, List<Statement> statements, SourceRange range) {}

    record Break(@Nullable Name label, SourceRange range) implements Statement {}

    record Continue(@Nullable Name label, SourceRange range) implements Statement {}

    record Goto(Name label, SourceRange range) implements Statement {}

    record Labeled(Name label, Statement body, SourceRange range) implements Statement {}

    record Return(@Nullable Expression value, SourceRange range) implements Statement {}

    record Throw(Expression exception, SourceRange range) implements Statement {}

    record Try(
            Statement body, List<Catch> catches, @Nullable Statement finalizer, SourceRange range)
            implements Statement {}

    record Catch(Name exceptionClass, Name variable, Statement body, SourceRange range) {}
}
