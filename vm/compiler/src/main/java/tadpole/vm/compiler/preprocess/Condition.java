package tadpole.vm.compiler.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.token.TokenKind;

/** Evaluates the expressions of {@code #if}, {@code #elif} and {@code #line}: integers, strings, true and nil. */
final class Condition {
    private static final int MAX_NESTING = 200;

    /** A value that is an error only if the outcome depends on it, as it does not in {@code defined(X) && X > 1}. */
    private record Failure(SourceRange range, String message) {}

    private final List<Lexeme> lexemes;
    private final SourceRange directive;
    private int next;
    private int depth;
    private @Nullable Failure syntaxError;

    private Condition(List<Lexeme> lexemes, SourceRange directive) {
        this.lexemes = lexemes;
        this.directive = directive;
    }

    /** False after an error. */
    static boolean holds(List<Lexeme> expanded, SourceRange directive, Diagnostics diagnostics) {
        Condition condition = new Condition(expanded, directive);
        Object value = condition.conditional();
        if (condition.next < expanded.size() && condition.syntaxError == null && !(value instanceof Failure)) {
            Lexeme stray = expanded.get(condition.next);
            diagnostics.warning(
                    stray.range(),
                    "the condition ends before '" + stray.spelling() + "', and the rest of the line is ignored");
        }
        if ((condition.syntaxError == null ? value : condition.syntaxError) instanceof Failure failure) {
            diagnostics.error(failure.range(), failure.message());
            return false;
        }
        return isTrue(value);
    }

    /** The values of expressions that stand side by side. Empty if any is at fault. */
    static List<Object> values(List<Lexeme> expanded, SourceRange directive) {
        Condition condition = new Condition(expanded, directive);
        List<Object> values = new ArrayList<>();
        while (condition.next < expanded.size()) {
            Object value = condition.conditional();
            if (value instanceof Failure || condition.syntaxError != null) {
                return List.of();
            }
            values.add(value);
        }
        return values;
    }

    private static boolean isTrue(Object value) {
        return !value.equals(false) && !value.equals(0);
    }

    private Object conditional() {
        Object test = binary(1);
        if (!accept(TokenKind.QUESTION)) {
            return test;
        }
        Object whenTrue = nested(this::conditional);
        expect(TokenKind.COLON);
        Object whenFalse = nested(this::conditional);
        return test instanceof Failure ? test : isTrue(test) ? whenTrue : whenFalse;
    }

    private Object binary(int weakest) {
        Object left = unary();
        while (next < lexemes.size() && precedence(lexemes.get(next).kind()) >= weakest) {
            Lexeme operator = lexemes.get(next++);
            left = combine(left, operator, binary(precedence(operator.kind()) + 1));
        }
        return left;
    }

    private static int precedence(TokenKind kind) {
        return switch (kind) {
            case OR_OR -> 1;
            case AND_AND -> 2;
            case BAR -> 3;
            case CARET -> 4;
            case AMPERSAND -> 5;
            case EQUAL, NOT_EQUAL -> 6;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> 7;
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_LOGICAL -> 8;
            case PLUS, MINUS -> 9;
            case STAR, SLASH, PERCENT -> 10;
            default -> 0;
        };
    }

    private static Object combine(Object left, Lexeme operator, Object right) {
        TokenKind kind = operator.kind();
        boolean logical = kind == TokenKind.OR_OR || kind == TokenKind.AND_AND;
        if (left instanceof Failure) {
            return left;
        } else if (logical && isTrue(left) == (kind == TokenKind.OR_OR)) {
            return isTrue(left);
        } else if (right instanceof Failure) {
            return right;
        } else if (logical) {
            return isTrue(right);
        } else if (kind == TokenKind.EQUAL || kind == TokenKind.NOT_EQUAL) {
            return left.equals(right) == (kind == TokenKind.EQUAL);
        } else if (left instanceof Integer a && right instanceof Integer b) {
            return arithmetic(a, operator, b);
        } else if (left instanceof String a && kind == TokenKind.PLUS) {
            return a + (right.equals(false) ? "" : right);
        } else if (left instanceof String a && right instanceof String b) {
            return order(a.compareTo(b), operator);
        }
        return misapplied(operator);
    }

    private static Object arithmetic(int a, Lexeme operator, int b) {
        if (b == 0 && (operator.is(TokenKind.SLASH) || operator.is(TokenKind.PERCENT))) {
            return new Failure(operator.range(), "division by zero");
        }
        return switch (operator.kind()) {
            case BAR -> a | b;
            case CARET -> a ^ b;
            case AMPERSAND -> a & b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case SHIFT_RIGHT_LOGICAL -> a >>> b;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case STAR -> a * b;
            case SLASH -> a / b;
            case PERCENT -> a % b;
            default -> order(Integer.compare(a, b), operator);
        };
    }

    private static Object order(int comparison, Lexeme operator) {
        return switch (operator.kind()) {
            case LESS -> comparison < 0;
            case LESS_EQUAL -> comparison <= 0;
            case GREATER -> comparison > 0;
            case GREATER_EQUAL -> comparison >= 0;
            default -> misapplied(operator);
        };
    }

    private static Failure misapplied(Lexeme operator) {
        return new Failure(operator.range(), "'" + operator.raw() + "' does not apply to values of this type");
    }

    private Object unary() {
        if (next == lexemes.size()) {
            return expected("a value");
        }
        Lexeme first = lexemes.get(next++);
        return switch (first.kind()) {
            case BANG, TILDE, PLUS, MINUS -> prefixed(first, nested(this::unary));
            case INTEGER -> first.token().value();
            case SINGLE_STRING, DOUBLE_STRING -> first.token().text();
            case TRUE -> true;
            case NIL -> false;
            case IDENTIFIER ->
                new Failure(
                        first.range(),
                        "'" + first.raw() + "' is not a macro, so it has no value here; test it with defined()");
            case LEFT_PAREN -> {
                Object value = nested(this::conditional);
                expect(TokenKind.RIGHT_PAREN);
                yield value;
            }
            default -> {
                next--;
                yield expected("an integer, a string, true or nil");
            }
        };
    }

    private static Object prefixed(Lexeme operator, Object operand) {
        if (operand instanceof Failure) {
            return operand;
        } else if (operator.is(TokenKind.BANG)) {
            return !isTrue(operand);
        } else if (operand instanceof Integer value) {
            return operator.is(TokenKind.TILDE) ? ~value : operator.is(TokenKind.MINUS) ? -value : value;
        }
        return misapplied(operator);
    }

    private Object nested(Supplier<Object> inner) {
        if (depth == MAX_NESTING) {
            return fail(directive, "this condition is nested more than " + MAX_NESTING + " deep");
        }
        depth++;
        Object value = inner.get();
        depth--;
        return value;
    }

    private boolean accept(TokenKind kind) {
        boolean found = next < lexemes.size() && lexemes.get(next).is(kind);
        next += found ? 1 : 0;
        return found;
    }

    private void expect(TokenKind kind) {
        if (!accept(kind)) {
            expected(kind.describe());
        }
    }

    private Failure expected(String what) {
        return fail(
                next < lexemes.size() ? lexemes.get(next).range() : directive,
                "expected " + what + " in this condition");
    }

    private Failure fail(SourceRange range, String message) {
        if (syntaxError == null) {
            syntaxError = new Failure(range, message);
        }
        next = lexemes.size();
        return syntaxError;
    }
}
