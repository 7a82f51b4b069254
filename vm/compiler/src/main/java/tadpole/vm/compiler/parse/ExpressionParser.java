package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Argument;
import tadpole.vm.compiler.syntax.BinaryOperator;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Selector;
import tadpole.vm.compiler.syntax.UnaryOperator;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses operators, from the comma down to calls and indexing. */
final class ExpressionParser {
    private static final String MOST_NEGATIVE_DIGITS = "2147483648";

    private final Parser parser;
    private final TokenCursor tokens;
    private final Nesting nesting;
    /** The nesting level of the property value being parsed, where a {@code +} may begin the next object. */
    private int propertyLevel = -1;

    ExpressionParser(Parser parser, TokenCursor tokens, Nesting nesting) {
        this.parser = parser;
        this.tokens = tokens;
        this.nesting = nesting;
    }

    /** A whole expression, with any commas. */
    Expression expression() {
        int outer = nesting.beginChain();
        Expression left = assignment();
        while (tokens.accept(TokenKind.COMMA)) {
            left = binary(BinaryOperator.COMMA, left, assignment());
        }
        nesting.endChain(outer);
        return left;
    }

    Expression propertyValue() {
        propertyLevel = nesting.levels() + 1;
        try {
            return expression();
        } finally {
            propertyLevel = -1;
        }
    }

    Expression condition() {
        Expression condition = expression();
        if (condition instanceof Expression.Assignment assignment && assignment.operator() == null) {
            tokens.warning(
                    DiagnosticKind.ASSIGNMENT_AS_CONDITION,
                    condition.range(),
                    "this condition is an assignment; did you mean '==' instead of '='?");
        }
        return condition;
    }

    /** An expression that stops at a comma. */
    Expression assignment() {
        int outer = nesting.enter();
        Expression result = conditional();
        BinaryOperator operator = Operators.compoundAssignment(tokens.kind());
        if (operator != null || tokens.at(TokenKind.ASSIGN)) {
            Expression target = requireTarget(result, tokens.peek());
            tokens.next();
            result = new Expression.Assignment(target, operator, assignment(), tokens.since(result.range()));
        }
        nesting.leave(outer);
        return result;
    }

    private Expression conditional() {
        Expression left = operators(1);
        if (tokens.accept(TokenKind.QUESTION_QUESTION)) {
            // The right side takes in a following ?: as in t3make, though the manual ranks ?? higher.
            return binary(BinaryOperator.IF_NIL, left, assignment());
        }
        if (!tokens.at(TokenKind.QUESTION)) {
            return left;
        }
        Token question = tokens.next();
        Expression whenTrue = expression();
        if (!tokens.accept(TokenKind.COLON)) {
            throw tokens.expected("':' to go with the '?'" + tokens.lineOf(question));
        }
        return new Expression.Conditional(left, whenTrue, assignment(), tokens.since(left.range()));
    }

    private Expression operators(int weakest) {
        int outer = nesting.beginChain();
        Expression left = unary();
        while (true) {
            BinaryOperator operator = Operators.binary(tokens.kind());
            if (operator != null && Operators.precedence(operator) >= weakest && !atNextObject()) {

                tokens.next();
                Expression right = operators(Operators.precedence(operator) + 1);
                left = binary(operator, left, right);
            } else if (weakest <= Operators.EQUALITY && atIsIn()) {
                left = isIn(left);
            } else {
                nesting.endChain(outer);
                return left;
            }
        }
    }

    private Expression binary(BinaryOperator operator, Expression left, Expression right) {
        nesting.link();
        return new Expression.Binary(operator, left, right, tokens.since(left.range()));
    }

    /** Whether the object lacks its semicolon, so that what looks like a sum is the next object's {@code +}. */
    private boolean atNextObject() {
        return nesting.levels() == propertyLevel && parser.objects.atContainedObject();
    }

    boolean atIsIn() {
        return (tokens.peek().isWord("is") || tokens.peek().isWord("not"))
                && tokens.peek(1).isWord("in");
    }

    private Expression isIn(Expression value) {
        boolean negated = tokens.next().isWord("not");
        tokens.next();
        Token open = tokens.expect(TokenKind.LEFT_PAREN, "and a list of values after 'in'");
        List<Expression> candidates = new ArrayList<>();
        while (!tokens.at(TokenKind.RIGHT_PAREN)) {
            candidates.add(assignment());
            if (!tokens.accept(TokenKind.COMMA)) {
                break;
            }
        }
        tokens.close(TokenKind.RIGHT_PAREN, open);
        nesting.link();
        return new Expression.IsIn(value, candidates, negated, tokens.since(value.range()));
    }

    private Expression unary() {
        Token first = tokens.peek();
        UnaryOperator operator = Operators.unary(first.kind());
        if (operator == null && !first.is(TokenKind.PLUS_PLUS) && !first.is(TokenKind.MINUS_MINUS)) {
            return first.is(TokenKind.AMPERSAND) ? parser.primaries.address() : postfix();
        }
        tokens.next();
        if (operator == UnaryOperator.NEGATE
                && tokens.at(TokenKind.BIG_INTEGER)
                && tokens.peek().text().equals(MOST_NEGATIVE_DIGITS)) {
            tokens.next();
            return new Expression.IntegerLiteral(Integer.MIN_VALUE, tokens.since(first));
        }
        int outer = nesting.enter();
        Expression operand = unary();
        nesting.leave(outer);
        return operator != null
                ? new Expression.Unary(operator, operand, tokens.since(first))
                : new Expression.Increment(
                        requireTarget(operand, first), first.is(TokenKind.MINUS_MINUS), true, tokens.since(first));
    }

    private Expression postfix() {
        SourceRange start = tokens.peek().range();
        Expression result = parser.primaries.primary();
        while (true) {
            switch (tokens.kind()) {
                case LEFT_PAREN -> result = new Expression.Call(result, arguments(), tokens.since(start));
                case LEFT_BRACKET -> result = index(result);
                case DOT ->
                    result = new Expression.PropertyAccess(
                            result, selector(), tokens.at(TokenKind.LEFT_PAREN), arguments(), tokens.since(start));
                case PLUS_PLUS, MINUS_MINUS -> {
                    if (atNextObject()) {
                        return result;
                    }
                    Expression target = requireTarget(result, tokens.peek());
                    result = new Expression.Increment(
                            target, tokens.next().is(TokenKind.MINUS_MINUS), false, tokens.since(start));
                }
                default -> {
                    return result;
                }
            }
            nesting.link();
        }
    }

    Expression index(Expression target) {
        Token open = tokens.next();
        Expression index = expression();
        tokens.close(TokenKind.RIGHT_BRACKET, open);
        return new Expression.Index(target, index, tokens.since(target.range()));
    }

    /** A dot and the property after it. */
    Selector selector() {
        tokens.next();
        return tokens.at(TokenKind.LEFT_PAREN) || tokens.at(TokenKind.TARGETPROP)
                ? new Selector.Computed(parser.primaries.primary())
                : new Selector.Named(tokens.name("a property name after '.'"));
    }

    /** The arguments in parentheses, if any come next. */
    List<Argument> arguments() {
        if (!tokens.at(TokenKind.LEFT_PAREN)) {
            return List.of();
        }
        Token open = tokens.next();
        List<Argument> arguments = new ArrayList<>(4);
        while (!tokens.at(TokenKind.RIGHT_PAREN)) {
            arguments.add(argument());
            if (!tokens.accept(TokenKind.COMMA) && !tokens.at(TokenKind.RIGHT_PAREN)) {
                throw tokens.expected("',' or ')' in the argument list" + tokens.lineOf(open));
            }
        }
        tokens.next();
        return arguments;
    }

    private Argument argument() {
        Name name = null;
        if (tokens.at(TokenKind.IDENTIFIER) && tokens.peek(1).is(TokenKind.COLON)) {
            name = tokens.name("an argument name");
            tokens.next();
        }
        Expression value = assignment();
        if (name != null && tokens.at(TokenKind.ELLIPSIS)) {
            throw tokens.fail("a named argument cannot be expanded with '...'");
        }
        return new Argument(name, value, tokens.accept(TokenKind.ELLIPSIS));
    }

    /** Checks that the expression just parsed can be assigned to. */
    Expression requireTarget(Expression target, Token operator) {
        boolean assignable = target instanceof Expression.Identifier
                || target instanceof Expression.Index
                || target instanceof Expression.Invalid
                || (target instanceof Expression.PropertyAccess access && !access.hasArgumentList());
        if (assignable) {
            return target;
        }
        tokens.error(
                operator.range(),
                operator.describe() + " can only change a variable, a property or an indexed element"
                        + (operator.is(TokenKind.ASSIGN) ? "; to compare, write '=='" : ""));
        return new Expression.Invalid(target.range());
    }
}
