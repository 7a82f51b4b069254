package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Argument;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.UnaryOperator;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses strings with {@code << >>} in them, and lowers their keywords, formats and templates to plain nodes. */
final class EmbeddingParser {
    /** The phrases that end a {@code <<one of>>}, each with its {@code OneOfIndexGen.listAttrs}. */
    private static final Map<String, String> ONE_OF_ENDINGS = Map.ofEntries(
            Map.entry("cycling", "seq"),
            Map.entry("stopping", "seq,stop"),
            Map.entry("purely at random", "rand"),
            Map.entry("then purely at random", "seq,rand"),
            Map.entry("at random", "rand-norpt"),
            Map.entry("then at random", "seq,rand-norpt"),
            Map.entry("as decreasingly likely outcomes", "rand-wt"),
            Map.entry("shuffled", "shuffle"),
            Map.entry("then shuffled", "seq,shuffle"),
            Map.entry("half shuffled", "shuffle2"),
            Map.entry("then half shuffled", "seq,shuffle2"),
            Map.entry("sticky random", "rand,stop"));

    private static final int LONGEST_PHRASE = 4;

    /** The string being parsed. Words such as {@code end} are keywords only while their construct is open. */
    private static final class OpenString {
        final boolean displayed;
        boolean ended;
        int ifs;
        int oneOfs;
        int firstTimes;

        OpenString(boolean displayed) {
            this.displayed = displayed;
        }
    }

    private final Parser parser;
    private final TokenCursor tokens;
    private final Nesting nesting;

    EmbeddingParser(Parser parser, TokenCursor tokens, Nesting nesting) {
        this.parser = parser;
        this.tokens = tokens;
        this.nesting = nesting;
    }

    Expression string() {
        return passage(new OpenString(tokens.at(TokenKind.DOUBLE_STRING_START)));
    }

    /** Parses from a piece of literal text to the end of the string, or to a keyword of an enclosing construct. */
    private Expression passage(OpenString string) {
        int outer = nesting.enter();
        Token first = tokens.peek();
        List<Expression> parts = new ArrayList<>();
        text(string, parts);
        while (!string.ended && !atClosingKeyword(string)) {
            embedding(string, parts);
        }
        nesting.leave(outer);
        if (parts.isEmpty()) {
            return literal(string, "", first.range());
        }
        boolean onlyText = parts.size() == 1 && (!string.displayed || parts.get(0) instanceof Expression.DisplayString);
        return onlyText ? parts.get(0) : new Expression.Interpolation(string.displayed, parts, tokens.since(first));
    }

    private void text(OpenString string, List<Expression> parts) {
        if (tokens.atEnd()) {
            throw tokens.expected("the end of the string");
        }
        Token text = tokens.next();
        string.ended = text.is(TokenKind.SINGLE_STRING_END) || text.is(TokenKind.DOUBLE_STRING_END);
        if (!text.text().isEmpty() || (parts.isEmpty() && !string.displayed)) {
            parts.add(literal(string, text.text(), text.range()));
        }
    }

    private static Expression literal(OpenString string, String text, SourceRange range) {
        return string.displayed ? new Expression.DisplayString(text, range) : new Expression.StringLiteral(text, range);
    }

    /** Parses one embedding, or one construct with all its branches, and the text that follows. */
    private void embedding(OpenString string, List<Expression> parts) {
        String phrase = phrase();
        boolean closed = true;
        if (atCondition()) {
            parts.add(conditional(string));
            closed = acceptPhrase(string, "end");
        } else if (phrase.equals("one of")) {
            closed = oneOf(string, parts);
        } else if (phrase.equals("first time")) {
            SourceRange range = skipPhrase();
            string.firstTimes++;
            parts.add(new Expression.OneOf(List.of(passage(string), literal(string, "", range)), "seq,stop", range));
            string.firstTimes--;
            closed = acceptPhrase(string, "only");
        } else if (tokens.at(TokenKind.ELSE)) {
            tokens.error(tokens.peek().range(), "this <<else>> has no <<if>> or <<unless>> before it in the string");
            tokens.moveTo(tokens.position() + embeddingLength());
        } else if (!isText(tokens.peek())) {
            parts.add(recovering());
        }
        if (closed) {
            text(string, parts);
        }
    }

    private boolean atCondition() {
        return tokens.at(TokenKind.IF) || (tokens.peek().isWord("unless") && !isText(tokens.peek(1)));
    }

    private boolean atElse() {
        return tokens.at(TokenKind.ELSE) || tokens.peek().isWord("otherwise");
    }

    private Expression conditional(OpenString string) {
        int outer = nesting.beginChain();
        List<Expression> conditions = new ArrayList<>();
        List<Expression> branches = new ArrayList<>();
        Expression result = literal(string, "", tokens.peek().range());
        string.ifs++;
        while (true) {
            boolean negated = !tokens.next().is(TokenKind.IF);
            Expression condition = parser.expressions.condition();
            conditions.add(negated ? new Expression.Unary(UnaryOperator.NOT, condition, condition.range()) : condition);
            ignoreRest();
            branches.add(passage(string));
            if (string.ended || !atElse()) {
                break;
            }
            tokens.next();
            if (!atCondition()) {
                ignoreRest();
                result = passage(string);
                break;
            }
        }
        string.ifs--;
        for (int i = conditions.size() - 1; i >= 0; i--) {
            nesting.link();
            result = new Expression.Conditional(
                    conditions.get(i),
                    branches.get(i),
                    result,
                    conditions.get(i).range());
        }
        nesting.endChain(outer);
        return result;
    }

    /** Returns whether the list has an ending of its own. Without one, it picks purely at random. */
    private boolean oneOf(OpenString string, List<Expression> parts) {
        SourceRange range = skipPhrase();
        List<Expression> choices = new ArrayList<>();
        string.oneOfs++;
        do {
            choices.add(passage(string));
        } while (acceptPhrase(string, "or"));
        string.oneOfs--;
        String attributes = string.ended ? null : ONE_OF_ENDINGS.get(phrase());
        if (attributes != null) {
            skipPhrase();
        }
        parts.add(new Expression.OneOf(choices, attributes != null ? attributes : "rand", range));
        return attributes != null;
    }

    private boolean atClosingKeyword(OpenString string) {
        if (string.ifs + string.oneOfs + string.firstTimes == 0) {
            return false;
        }
        String phrase = phrase();
        return (string.ifs > 0 && (atElse() || phrase.equals("end")))
                || (string.oneOfs > 0 && (phrase.equals("or") || ONE_OF_ENDINGS.containsKey(phrase)))
                || (string.firstTimes > 0 && phrase.equals("only"));
    }

    /** The rest of the embedding if it is just a few words, else an empty string. */
    private String phrase() {
        int length = 0;
        while (length < LONGEST_PHRASE && tokens.peek(length).is(TokenKind.IDENTIFIER)) {
            length++;
        }
        if (length == 0 || !isText(tokens.peek(length))) {
            return "";
        }
        StringBuilder phrase = new StringBuilder(tokens.peek().text());
        for (int i = 1; i < length; i++) {
            phrase.append(' ').append(tokens.peek(i).text());
        }
        return phrase.toString();
    }

    private boolean acceptPhrase(OpenString string, String phrase) {
        boolean found = !string.ended && phrase().equals(phrase);
        if (found) {
            skipPhrase();
        }
        return found;
    }

    private SourceRange skipPhrase() {
        Token first = tokens.peek();
        while (tokens.at(TokenKind.IDENTIFIER)) {
            tokens.next();
        }
        return tokens.since(first);
    }

    /** Parses an embedded value. An error in it spoils nothing beyond its {@code >>}. */
    private Expression recovering() {
        SourceRange start = tokens.peek().range();
        int length = embeddingLength();
        Recovery recovery = new Recovery(tokens, nesting);
        try {
            Expression value = formatted(length);
            requireText();
            return value;
        } catch (SyntaxError reported) {
            recovery.skip(length);
            return new Expression.Invalid(start);
        }
    }

    private Expression formatted(int length) {
        if (!tokens.at(TokenKind.FORMAT)) {
            return templated(length);
        }
        Token format = tokens.next();
        Expression code = new Expression.StringLiteral(format.text(), format.range());
        return call("sprintf", format, List.of(new Argument(null, code, false), argument(templated(length - 1))));
    }

    /** Parses the next {@code length} tokens as a use of a string template, or else as an expression. */
    private Expression templated(int length) {
        StringTemplates.Template template = parser.stringTemplates.find(length);
        if (template == null) {
            return parser.expressions.expression();
        }
        Token first = tokens.peek();
        int end = tokens.position() + length;
        List<Token> after = template.after();
        List<Argument> arguments = List.of();
        if (after != null) {
            tokens.moveTo(tokens.position() + template.before().size());
            int innerLength = length - template.before().size() - after.size();
            arguments = List.of(argument(templateArgument(innerLength, innerLength < length)));
        }
        tokens.moveTo(end);
        return call(template.function(), first, arguments);
    }

    private Expression templateArgument(int length, boolean mayUseTemplates) {
        // The template's own words must not be read as more of the expression, so they are hidden meanwhile.
        int end = tokens.position() + length;
        Token hidden = tokens.replace(
                length,
                new Token(TokenKind.SINGLE_STRING_END, "", tokens.peek(length).range()));
        try {
            int outer = nesting.enter();
            Expression argument = mayUseTemplates ? templated(length) : parser.expressions.expression();
            nesting.leave(outer);
            requireText();
            return argument;
        } finally {
            tokens.replace(end - tokens.position(), hidden);
        }
    }

    private static Argument argument(Expression value) {
        return new Argument(null, value, false);
    }

    private Expression call(String function, Token first, List<Argument> arguments) {
        return new Expression.Call(new Expression.Identifier(function, first.range()), arguments, tokens.since(first));
    }

    /** How many tokens remain before this embedding's {@code >>}. */
    private int embeddingLength() {
        int innerStrings = 0;
        for (int length = 0; ; length++) {
            Token token = tokens.peek(length);
            if (token.is(TokenKind.END_OF_FILE) || (innerStrings == 0 && isText(token))) {
                return length;
            }
            switch (token.kind()) {
                case SINGLE_STRING_START, DOUBLE_STRING_START -> innerStrings++;
                case SINGLE_STRING_END, DOUBLE_STRING_END -> innerStrings--;
                default -> {}
            }
        }
    }

    /** Games may have stray words after a condition or an {@code else}, because t3make lets them through. */
    private void ignoreRest() {
        if (!isText(tokens.peek())) {
            tokens.warning(
                    DiagnosticKind.OTHER,
                    tokens.peek().range(),
                    "expected '>>', so " + tokens.peek().describe() + " and what follows it are ignored");
            tokens.moveTo(tokens.position() + embeddingLength());
        }
    }

    private void requireText() {
        if (!isText(tokens.peek())) {
            throw tokens.expected("'>>' to end the embedded expression");
        }
    }

    /** Whether the token is a {@code >>} with the text after it. */
    private static boolean isText(Token token) {
        return switch (token.kind()) {
            case SINGLE_STRING_MIDDLE, SINGLE_STRING_END, DOUBLE_STRING_MIDDLE, DOUBLE_STRING_END -> true;
            default -> false;
        };
    }
}
