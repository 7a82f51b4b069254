package tadpole.vm.compiler.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One comma-separated item before the first semicolon of a {@code for}. Where {@code declares} is set, the target is an
 * {@link Expression.Identifier} that names a new local; otherwise it is any target of an assignment.
 */
public sealed interface ForClause {
    /** {@code local name = value}. */
    record Declare(Statement.Variable variable) implements ForClause {}

    record Evaluate(Expression expression) implements ForClause {}

    /** {@code [local] target in collection}. */
    record InCollection(Expression target, boolean declares, Expression collection) implements ForClause {}

    /** {@code [local] target in from .. to [step step]}. */
    record InRange(
            Expression target,
            boolean declares,
            Expression from,
            Expression to,
            @Nullable Expression step) implements ForClause {}
}
