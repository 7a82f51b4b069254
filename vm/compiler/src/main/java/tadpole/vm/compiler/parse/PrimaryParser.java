package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Selector;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses the operands of expressions: literals, names and the forms that begin with a keyword. */
final class PrimaryParser {
    private final Parser parser;
    private final TokenCursor tokens;

    PrimaryParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expression primary() {
        Token token = tokens.peek();
        return switch (token.kind()) {
            case IDENTIFIER -> identifier();
            case INTEGER ->
                new Expression.IntegerLiteral(token.value(), tokens.next().range());
            case BIG_INTEGER, FLOAT ->
                new Expression.BigNumberLiteral(token.text(), tokens.next().range());
            case SINGLE_STRING ->
                new Expression.StringLiteral(token.text(), tokens.next().range());
            case DOUBLE_STRING ->
                new Expression.DisplayString(token.text(), tokens.next().range());
            case REGEX ->
                new Expression.RegexLiteral(token.text(), tokens.next().range());
            case SINGLE_STRING_START, DOUBLE_STRING_START -> parser.embeddings.string();
            case NIL -> new Expression.NilLiteral(tokens.next().range());
            case TRUE -> new Expression.TrueLiteral(tokens.next().range());
            case SELF -> context(Expression.Context.Kind.SELF);
            case TARGETPROP -> context(Expression.Context.Kind.TARGETPROP);
            case TARGETOBJ -> context(Expression.Context.Kind.TARGETOBJ);
            case DEFININGOBJ -> context(Expression.Context.Kind.DEFININGOBJ);
            case ARGCOUNT -> context(Expression.Context.Kind.ARGCOUNT);
            case INVOKEE -> context(Expression.Context.Kind.INVOKEE);
            case REPLACED -> new Expression.Replaced(tokens.next().range());
            case LEFT_PAREN -> parenthesized();
            case LEFT_BRACKET -> list();
            case LEFT_BRACE -> parser.code.shortFunction();
            case FUNCTION, METHOD -> parser.code.longFunction();
            case OBJECT -> parser.objects.inlineObject();
            case NEW -> creation();
            case INHERITED -> inherited();
            case DELEGATED -> delegated();
            default -> throw tokens.expected("a value");
        };
    }

    private Expression context(Expression.Context.Kind kind) {
        return new Expression.Context(kind, tokens.next().range());
    }

    private Expression parenthesized() {
        Token open = tokens.next();
        Expression inner = parser.expressions.expression();
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return inner;
    }

    private Expression identifier() {
        Token name = tokens.next();
        boolean isDefined = name.isWord("defined");
        if (!tokens.at(TokenKind.LEFT_PAREN) || !(isDefined || name.isWord("__objref"))) {
            return new Expression.Identifier(name.text(), name.range());
        }
        Token open = tokens.next();
        Name symbol = tokens.name("the name of a symbol");
        var ifMissing = Expression.ObjectReference.IfMissing.IGNORE;
        if (!isDefined && tokens.accept(TokenKind.COMMA)) {
            if (tokens.acceptWord("warn")) {
                ifMissing = Expression.ObjectReference.IfMissing.WARN;
            } else if (tokens.acceptWord("error")) {
                ifMissing = Expression.ObjectReference.IfMissing.ERROR;
            } else {
                throw tokens.expected("'warn' or 'error'");
            }
        }
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return isDefined
                ? new Expression.Defined(symbol, tokens.since(name))
                : new Expression.ObjectReference(symbol, ifMissing, tokens.since(name));
    }

    /** {@code &name}. */
    Expression address() {
        Token ampersand = tokens.next();
        Name name = tokens.at(TokenKind.OPERATOR)
                ? Operators.overloadName(tokens)
                : nameInParentheses("a property or function name after '&'");
        parser.impliedProperties.add(name);
        return new Expression.AddressOf(name, tokens.since(ampersand));
    }

    /** A name, which a macro may have wrapped in parentheses. */
    private Name nameInParentheses(String what) {
        int open = 0;
        while (tokens.accept(TokenKind.LEFT_PAREN)) {
            open++;
        }
        Name name = tokens.name(what);
        for (; open > 0; open--) {
            tokens.expect(TokenKind.RIGHT_PAREN, "after the name");
        }
        return name;
    }

    private Expression creation() {
        Token keyword = tokens.next();
        if (tokens.at(TokenKind.FUNCTION) || tokens.at(TokenKind.METHOD) || tokens.at(TokenKind.OBJECT)) {
            return primary();
        }
        boolean isTransient = tokens.accept(TokenKind.TRANSIENT);
        Name className = nameInParentheses("a class name after 'new'");
        return new Expression.New(className, isTransient, parser.expressions.arguments(), tokens.since(keyword));
    }

    private Expression inherited() {
        Token keyword = tokens.next();
        if (tokens.accept(TokenKind.LESS)) {
            return inheritedMultiMethod(keyword);
        }
        Name superclass =
                tokens.at(TokenKind.IDENTIFIER) && !parser.expressions.atIsIn() ? tokens.name("a class name") : null;
        return new Expression.Inherited(
                superclass, optionalSelector(), parser.expressions.arguments(), tokens.since(keyword));
    }

    private Expression inheritedMultiMethod(Token keyword) {
        List<Name> types = new ArrayList<>();
        boolean varargs = false;
        while (!varargs && !tokens.at(TokenKind.GREATER)) {
            if (tokens.accept(TokenKind.ELLIPSIS)) {
                varargs = true;
            } else {
                types.add(
                        tokens.at(TokenKind.STAR)
                                ? new Name("*", tokens.next().range())
                                : tokens.name("a class name, '*' or '...' in inherited<>"));
                if (!tokens.accept(TokenKind.COMMA)) {
                    break;
                }
            }
        }
        tokens.expect(TokenKind.GREATER, "after the types of inherited<>");
        if (!tokens.at(TokenKind.LEFT_PAREN)) {
            throw tokens.expected("an argument list after inherited<>");
        }
        return new Expression.InheritedMultiMethod(
                types, varargs, parser.expressions.arguments(), tokens.since(keyword));
    }

    private Expression delegated() {
        Token keyword = tokens.next();
        int outer = parser.nesting.enter();
        Expression target = primary();
        while (tokens.at(TokenKind.LEFT_BRACKET)) {
            target = parser.expressions.index(target);
            parser.nesting.link();
        }
        parser.nesting.leave(outer);
        return new Expression.Delegated(
                target, optionalSelector(), parser.expressions.arguments(), tokens.since(keyword));
    }

    private @Nullable Selector optionalSelector() {
        return tokens.at(TokenKind.DOT) ? parser.expressions.selector() : null;
    }

    private Expression list() {
        Token open = tokens.next();
        List<Expression> elements = new ArrayList<>();
        if (!tokens.accept(TokenKind.RIGHT_BRACKET)) {
            do {
                if (elements.isEmpty() && tokens.at(TokenKind.STAR)) {
                    return lookupTable(open, null);
                }
                Expression element = parser.expressions.assignment();
                if (tokens.at(TokenKind.ARROW)) {
                    if (elements.isEmpty()) {
                        return lookupTable(open, element);
                    }
                    throw tokens.fail(
                            "'->' does not belong in a list; in a lookup table, every element is 'key -> value'");
                }
                elements.add(element);
            } while (anotherElement(open));
        }
        return new Expression.ListLiteral(elements, tokens.since(open));
    }

    private Expression lookupTable(Token open, @Nullable Expression firstKey) {
        List<Expression> keys = new ArrayList<>();
        List<Expression> values = new ArrayList<>();
        do {
            boolean keyIsParsed = keys.isEmpty() && firstKey != null;
            if (!keyIsParsed && tokens.accept(TokenKind.STAR)) {
                tokens.expect(TokenKind.ARROW, "and the default value after '*'");
                Expression defaultValue = parser.expressions.assignment();
                tokens.expect(TokenKind.RIGHT_BRACKET, "after the default value, which must come last");
                return new Expression.LookupTableLiteral(keys, values, defaultValue, tokens.since(open));
            }
            keys.add(keys.isEmpty() && firstKey != null ? firstKey : parser.expressions.assignment());
            tokens.expect(TokenKind.ARROW, "and a value after this key of the lookup table");
            values.add(parser.expressions.assignment());
        } while (anotherElement(open));
        return new Expression.LookupTableLiteral(keys, values, null, tokens.since(open));
    }

    private boolean anotherElement(Token open) {
        if (tokens.accept(TokenKind.RIGHT_BRACKET)) {
            return false;
        }
        if (!tokens.accept(TokenKind.COMMA)) {
            throw tokens.expected("',' or ']' in the list" + tokens.lineOf(open));
        }
        if (tokens.at(TokenKind.RIGHT_BRACKET)) {
            throw tokens.fail("a list cannot end with a comma; remove it, or add an element");
        }
        return true;
    }
}
