package tadpole.vm.compiler.syntax;

/** The operators that take two operands. */
public enum BinaryOperator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    MODULO("%"),
    BIT_AND("&"),
    BIT_OR("|"),
    XOR("^"),
    SHIFT_LEFT("<<"),
    ARITHMETIC_SHIFT_RIGHT(">>"),
    LOGICAL_SHIFT_RIGHT(">>>"),
    EQUAL("=="),
    NOT_EQUAL("!="),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    AND("&&"),
    OR("||"),
    IF_NIL("??"),
    COMMA(",");

    private final String symbol;

    BinaryOperator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
