package tadpole.vm.compiler.parse;

import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.syntax.BinaryOperator;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.UnaryOperator;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Which operator a token stands for, and how tightly it binds. */
final class Operators {
    /** The precedence of {@code ==}, which {@code is in} and {@code not in} share. */
    static final int EQUALITY = 6;

    private Operators() {}

    /** The operators from {@code ||} up; the looser ones have their own rules. */
    static @Nullable BinaryOperator binary(TokenKind kind) {
        return switch (kind) {
            case OR_OR -> BinaryOperator.OR;
            case AND_AND -> BinaryOperator.AND;
            case BAR -> BinaryOperator.BIT_OR;
            case CARET -> BinaryOperator.XOR;
            case AMPERSAND -> BinaryOperator.BIT_AND;
            case EQUAL -> BinaryOperator.EQUAL;
            case NOT_EQUAL -> BinaryOperator.NOT_EQUAL;
            case LESS -> BinaryOperator.LESS;
            case LESS_EQUAL -> BinaryOperator.LESS_OR_EQUAL;
            case GREATER -> BinaryOperator.GREATER;
            case GREATER_EQUAL -> BinaryOperator.GREATER_OR_EQUAL;
            case SHIFT_LEFT -> BinaryOperator.SHIFT_LEFT;
            case SHIFT_RIGHT -> BinaryOperator.ARITHMETIC_SHIFT_RIGHT;
            case SHIFT_RIGHT_LOGICAL -> BinaryOperator.LOGICAL_SHIFT_RIGHT;
            case PLUS -> BinaryOperator.ADD;
            case MINUS -> BinaryOperator.SUBTRACT;
            case STAR -> BinaryOperator.MULTIPLY;
            case SLASH -> BinaryOperator.DIVIDE;
            case PERCENT -> BinaryOperator.MODULO;
            default -> null;
        };
    }

    static int precedence(BinaryOperator operator) {
        return switch (operator) {
            case COMMA, IF_NIL -> 0;
            case OR -> 1;
            case AND -> 2;
            case BIT_OR -> 3;
            case XOR -> 4;
            case BIT_AND -> 5;
            case EQUAL, NOT_EQUAL -> EQUALITY;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> 7;
            case SHIFT_LEFT, ARITHMETIC_SHIFT_RIGHT, LOGICAL_SHIFT_RIGHT -> 8;
            case ADD, SUBTRACT -> 9;
            case MULTIPLY, DIVIDE, MODULO -> 10;
        };
    }

    static @Nullable BinaryOperator compoundAssignment(TokenKind kind) {
        return switch (kind) {
            case PLUS_ASSIGN -> BinaryOperator.ADD;
            case MINUS_ASSIGN -> BinaryOperator.SUBTRACT;
            case STAR_ASSIGN -> BinaryOperator.MULTIPLY;
            case SLASH_ASSIGN -> BinaryOperator.DIVIDE;
            case PERCENT_ASSIGN -> BinaryOperator.MODULO;
            case AMPERSAND_ASSIGN -> BinaryOperator.BIT_AND;
            case BAR_ASSIGN -> BinaryOperator.BIT_OR;
            case CARET_ASSIGN -> BinaryOperator.XOR;
            case SHIFT_LEFT_ASSIGN -> BinaryOperator.SHIFT_LEFT;
            case SHIFT_RIGHT_ASSIGN -> BinaryOperator.ARITHMETIC_SHIFT_RIGHT;
            case SHIFT_RIGHT_LOGICAL_ASSIGN -> BinaryOperator.LOGICAL_SHIFT_RIGHT;
            default -> null;
        };
    }

    static @Nullable UnaryOperator unary(TokenKind kind) {
        return switch (kind) {
            case BANG -> UnaryOperator.NOT;
            case TILDE -> UnaryOperator.BIT_NOT;
            case PLUS -> UnaryOperator.PLUS;
            case MINUS -> UnaryOperator.NEGATE;
            default -> null;
        };
    }

    /** Parses {@code operator +} and the like, as the name of a property. */
    static Name overloadName(TokenCursor tokens) {
        Token keyword = tokens.next();
        String symbol =
                switch (tokens.kind()) {
                    case PLUS,
                            MINUS,
                            STAR,
                            SLASH,
                            PERCENT,
                            CARET,
                            SHIFT_LEFT,
                            SHIFT_RIGHT,
                            SHIFT_RIGHT_LOGICAL,
                            TILDE,
                            BAR,
                            AMPERSAND -> tokens.next().kind().spelling();
                    case LEFT_BRACKET -> {
                        tokens.close(TokenKind.RIGHT_BRACKET, tokens.next());
                        yield tokens.accept(TokenKind.ASSIGN) ? "[]=" : "[]";
                    }
                    default -> {
                        if (!tokens.acceptWord("negate")) {
                            throw tokens.fail(
                                    tokens.peek().describe()
                                            + " cannot be overloaded; the choices are + - * / % ^ << >> >>> ~ | & [] []= and negate");
                        }
                        yield "negate";
                    }
                };
        return new Name("operator " + symbol, tokens.since(keyword));
    }

    static int overloadParameterCount(Name name) {
        return switch (name.text()) {
            case "operator negate", "operator ~" -> 0;
            case "operator []=" -> 2;
            default -> 1;
        };
    }
}
