package tadpole.vm.compiler.token;

/**
 * The kinds of token. Words such as {@code in}, {@code is}, {@code not}, {@code step} and {@code defined} are
 * identifiers.
 *
 * <p>A string with embeddings is a START, then each embedding's ordinary tokens, with a MIDDLE between one embedding
 * and the next, then an END. These three stand for the {@code <<} and {@code >>} too, and their text may be empty. An
 * embedding may begin with a {@link #FORMAT}, and may hold strings with embeddings of their own.
 */
public enum TokenKind {
    END_OF_FILE("the end of the file"),
    IDENTIFIER("a name"),
    INTEGER("an integer"),
    /** An integer that does not fit in 32 bits, and so is a BigNumber. That includes the digits of -2147483648. */
    BIG_INTEGER("an integer"),
    FLOAT("a number"),
    SINGLE_STRING("a single-quoted string"),
    SINGLE_STRING_START("a single-quoted string"),
    SINGLE_STRING_MIDDLE("'>>'"),
    SINGLE_STRING_END("'>>'"),
    DOUBLE_STRING("a double-quoted string"),
    DOUBLE_STRING_START("a double-quoted string"),
    DOUBLE_STRING_MIDDLE("'>>'"),
    DOUBLE_STRING_END("'>>'"),
    /** The {@code %5d} of {@code <<%5d x>>}. The text includes the percent sign. */
    FORMAT("a format code"),
    REGEX("a regular expression"),

    ARGCOUNT("argcount"),
    BREAK("break"),
    CASE("case"),
    CATCH("catch"),
    CLASS("class"),
    CONTINUE("continue"),
    DEFAULT("default"),
    DEFININGOBJ("definingobj"),
    DELEGATED("delegated"),
    DICTIONARY("dictionary"),
    DO("do"),
    ELSE("else"),
    ENUM("enum"),
    EXPORT("export"),
    EXTERN("extern"),
    EXTERNAL("external"),
    FINALLY("finally"),
    FOR("for"),
    FOREACH("foreach"),
    FORMATSTRING("formatstring"),
    FUNCTION("function"),
    GOTO("goto"),
    GRAMMAR("grammar"),
    IF("if"),
    INHERITED("inherited"),
    INTRINSIC("intrinsic"),
    INVOKEE("invokee"),
    LOCAL("local"),
    METHOD("method"),
    MODIFY("modify"),
    NEW("new"),
    NIL("nil"),
    OBJECT("object"),
    OPERATOR("operator"),
    PASS("pass"),
    PROPERTY("property"),
    PROPERTYSET("propertyset"),
    REPLACE("replace"),
    REPLACED("replaced"),
    RETURN("return"),
    SELF("self"),
    STATIC("static"),
    SWITCH("switch"),
    TARGETOBJ("targetobj"),
    TARGETPROP("targetprop"),
    TEMPLATE("template"),
    THROW("throw"),
    TRANSIENT("transient"),
    TRUE("true"),
    TRY("try"),
    WHILE("while"),

    LEFT_PAREN("("),
    RIGHT_PAREN(")"),
    LEFT_BRACKET("["),
    RIGHT_BRACKET("]"),
    LEFT_BRACE("{"),
    RIGHT_BRACE("}"),
    COMMA(","),
    SEMICOLON(";"),
    COLON(":"),
    COLON_COLON("::"),
    DOT("."),
    DOT_DOT(".."),
    ELLIPSIS("..."),
    QUESTION("?"),
    QUESTION_QUESTION("??"),
    ARROW("->"),
    AT("@"),
    ASSIGN("="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    LESS("<"),
    LESS_EQUAL("<="),
    GREATER(">"),
    GREATER_EQUAL(">="),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    SLASH("/"),
    PERCENT("%"),
    PLUS_PLUS("++"),
    MINUS_MINUS("--"),
    AMPERSAND("&"),
    BAR("|"),
    CARET("^"),
    TILDE("~"),
    BANG("!"),
    AND_AND("&&"),
    OR_OR("||"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    SHIFT_RIGHT_LOGICAL(">>>"),
    PLUS_ASSIGN("+="),
    MINUS_ASSIGN("-="),
    STAR_ASSIGN("*="),
    SLASH_ASSIGN("/="),
    PERCENT_ASSIGN("%="),
    AMPERSAND_ASSIGN("&="),
    BAR_ASSIGN("|="),
    CARET_ASSIGN("^="),
    SHIFT_LEFT_ASSIGN("<<="),
    SHIFT_RIGHT_ASSIGN(">>="),
    SHIFT_RIGHT_LOGICAL_ASSIGN(">>>="),
    HASH("#"),
    HASH_HASH("##"),
    HASH_AT("#@");

    private final String text;

    TokenKind(String text) {
        this.text = text;
    }

    public boolean isKeyword() {
        return compareTo(ARGCOUNT) >= 0 && compareTo(WHILE) <= 0;
    }

    public boolean isPunctuation() {
        return compareTo(LEFT_PAREN) >= 0;
    }

    /** How a keyword or a punctuation mark is written. */
    public String spelling() {
        return text;
    }

    /** How a diagnostic names this kind, as in "expected ')'" or "expected a name". */
    public String describe() {
        return isKeyword() || isPunctuation() ? "'" + text + "'" : text;
    }
}
