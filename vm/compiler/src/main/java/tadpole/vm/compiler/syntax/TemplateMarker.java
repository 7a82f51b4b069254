package tadpole.vm.compiler.syntax;

/** How a template's item, and a value for it, is written. */
public enum TemplateMarker {
    SINGLE_QUOTED("'"),
    DOUBLE_QUOTED("\""),
    LIST("["),
    AT("@"),
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    MODULO("%"),
    ARROW("->"),
    AMPERSAND("&"),
    NOT("!"),
    TILDE("~"),
    COMMA(",");

    private final String symbol;

    TemplateMarker(String symbol) {
        this.symbol = symbol;
    }

    /** The text that opens it. */
    public String symbol() {
        return symbol;
    }
}
