package tadpole.vm.compiler.syntax;

/** The prefix operators that leave their operand unchanged. */
public enum UnaryOperator {
    NOT("!"),
    BIT_NOT("~"),
    PLUS("+"),
    NEGATE("-");

    private final String symbol;

    UnaryOperator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
