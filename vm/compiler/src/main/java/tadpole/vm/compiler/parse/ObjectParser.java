package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.syntax.Code;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Member;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.ObjectBody;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.TemplateMarker;
import tadpole.vm.compiler.syntax.TemplateValue;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses the superclasses, template values and members of objects of every kind. */
final class ObjectParser {
    /** One object's members so far. */
    private static final class Members {
        final boolean modifies;
        final List<Member> list = new ArrayList<>();
        final Map<String, Name> names = new HashMap<>();

        Members(boolean modifies) {
            this.modifies = modifies;
        }
    }

    private final Parser parser;
    private final TokenCursor tokens;
    private final Nesting nesting;

    ObjectParser(Parser parser, TokenCursor tokens, Nesting nesting) {
        this.parser = parser;
        this.tokens = tokens;
        this.nesting = nesting;
    }

    List<Name> superclasses() {
        return tokens.accept(TokenKind.OBJECT) ? List.of() : tokens.names("a superclass name");
    }

    /** The rest of a top-level object, in braces or up to its semicolon. */
    ObjectBody body(List<Name> superclasses, boolean modifies, Token first) {
        List<TemplateValue> values = templateValues();
        if (tokens.at(TokenKind.LEFT_BRACE)) {
            return bracedBody(superclasses, values, modifies);
        }
        Members members = new Members(modifies);
        while (!tokens.accept(TokenKind.SEMICOLON)) {
            if (tokens.atEnd()
                    || DefinitionParser.onlyAtTopLevel(tokens.kind())
                    || atContainedObject()
                    || !member(members, PropertySet.NONE, true)) {
                tokens.missingSemicolon(
                        "the object that begins on line " + first.range().line() + " has no ';' at its end; add one "
                                + (tokens.atEnd() ? "after this" : "before this"));
                break;
            }
        }
        return new ObjectBody(
                superclasses, values, members.list, tokens.peek(-1).range());
    }

    /** Whether a line begins here with {@code + name:} or {@code + Class 'text'}, which can only be a new object. */
    boolean atContainedObject() {
        int offset = 0;
        while (offset < Nesting.MAX_LEVELS
                && (tokens.peek(offset).is(TokenKind.PLUS)
                        || tokens.peek(offset).is(TokenKind.PLUS_PLUS))) {
            offset++;
        }
        return offset > 0
                && tokens.peek().range().column() == 1
                && tokens.peek(offset).is(TokenKind.IDENTIFIER)
                && switch (tokens.peek(offset + 1).kind()) {
                    case COLON -> tokens.peek(offset + 2).is(TokenKind.IDENTIFIER);
                    case SINGLE_STRING, AT -> true;
                    default -> false;
                };
    }

    Expression inlineObject() {
        Token keyword = tokens.next();
        List<Name> superclasses = tokens.accept(TokenKind.COLON) ? superclasses() : List.of();
        if (!tokens.at(TokenKind.LEFT_BRACE)) {
            throw tokens.expected("'{' and the properties of the inline object");
        }
        ObjectBody body = bracedBody(superclasses, List.of(), false);
        for (Member member : body.members()) {
            parser.impliedProperties.add(member.name());
        }
        return new Expression.InlineObject(body, tokens.since(keyword));
    }

    private ObjectBody bracedBody(List<Name> superclasses, List<TemplateValue> outside, boolean modifies) {
        int outer = nesting.enter();
        Token open = tokens.next();
        List<TemplateValue> values = outside.isEmpty() ? templateValues() : outside;
        Members members = new Members(modifies);
        membersToBrace(members, PropertySet.NONE, open);
        nesting.leave(outer);
        return new ObjectBody(
                superclasses, values, members.list, tokens.peek(-1).range());
    }

    private void membersToBrace(Members members, PropertySet set, Token open) {
        while (!tokens.at(TokenKind.RIGHT_BRACE) && !tokens.atEnd()) {
            if (!tokens.accept(TokenKind.SEMICOLON)) {
                member(members, set, false);
            }
        }
        tokens.close(TokenKind.RIGHT_BRACE, open);
    }

    private List<TemplateValue> templateValues() {
        List<TemplateValue> values = new ArrayList<>();
        while (true) {
            Token first = tokens.peek();
            TemplateMarker marker = TemplateParser.marker(first.kind());
            if (marker == null
                    || (marker == TemplateMarker.PLUS && tokens.peek(2).is(TokenKind.COLON) && atContainedObject())) {
                return values;
            }
            if (TemplateParser.isPrefix(marker)) {
                tokens.next();
            }
            values.add(new TemplateValue(marker, parser.primaries.primary(), tokens.since(first)));
        }
    }

    /**
     * Parses one member or property set, or skips it after an error.
     *
     * @param mayEnd whether the object has no braces, so that its end may have been missed
     * @return false, with nothing taken, if the next object begins here instead
     */
    private boolean member(Members members, PropertySet set, boolean mayEnd) {
        Recovery recovery = new Recovery(tokens, nesting);
        try {
            if (tokens.accept(TokenKind.PROPERTYSET)) {
                int outer = nesting.enter();
                PropertySet inner = set.inner(tokens, parser.code);
                membersToBrace(members, inner, tokens.expect(TokenKind.LEFT_BRACE, "to begin the set of properties"));
                nesting.leave(outer);
                return true;
            }
            Member member = namedMember(members.modifies, set, mayEnd);
            if (member == null) {
                tokens.moveTo(recovery.start());
                return false;
            }
            add(members, member);
        } catch (SyntaxError reported) {
            recovery.skip(Recovery.Construct.MEMBER);
        }
        return true;
    }

    private void add(Members members, Member member) {
        Name name = member.name();
        Name earlier = members.names.putIfAbsent(name.text(), name);
        if (earlier == null) {
            members.list.add(member);
        } else {
            tokens.error(
                    name.range(),
                    "this object already defines '" + name.text() + "', on line "
                            + earlier.range().line());
        }
    }

    private @Nullable Member namedMember(boolean modifies, PropertySet set, boolean mayEnd) {
        Token first = tokens.peek();
        boolean atMargin = mayEnd && first.range().column() == 1;
        boolean replaces = tokens.accept(TokenKind.REPLACE);
        if (replaces && !modifies) {
            if (atMargin) {
                return null;
            }
            tokens.error(first.range(), "'replace' can mark a property only inside 'modify'");
        }
        TemplateMarker quotes = TemplateParser.marker(tokens.kind());
        if (quotes == TemplateMarker.SINGLE_QUOTED || quotes == TemplateMarker.DOUBLE_QUOTED) {
            String example = quotes == TemplateMarker.SINGLE_QUOTED ? "name = '...'" : "desc = \"...\"";
            throw tokens.fail(
                    "this string belongs to no property, since each takes just one value; give it its own, as in "
                            + example + ", or move it up to follow the class's name, where a template takes it");
        }
        boolean isOperator = tokens.at(TokenKind.OPERATOR);
        if (isOperator && !set.equals(PropertySet.NONE)) {
            throw tokens.fail("an operator cannot be defined inside a propertyset");
        }
        Name name = isOperator
                ? Operators.overloadName(tokens)
                : set.expand(tokens.name(mayEnd ? "a property name, or ';' to end the object" : "a property name"));
        return switch (tokens.kind()) {
            case ASSIGN -> value(name, replaces);
            case LEFT_PAREN, LEFT_BRACE -> method(name, replaces, set, isOperator);
            case COLON -> nestedObject(name, replaces, mayEnd);
            default -> {
                if (atMargin && TemplateParser.marker(tokens.kind()) != null) {
                    yield null;
                }
                throw tokens.expected("'=' and a value, or a method, after '" + name.text() + "'");
            }
        };
    }

    private Member value(Name name, boolean replaces) {
        tokens.next();
        if (tokens.at(TokenKind.LEFT_BRACE)) {
            throw tokens.fail(
                    "a method is written without '='; for a short-form function as the value, put it in parentheses");
        }
        if (tokens.at(TokenKind.SINGLE_STRING) && tokens.peek(1).is(TokenKind.SINGLE_STRING)) {
            List<Expression.StringLiteral> words = new ArrayList<>();
            while (tokens.at(TokenKind.SINGLE_STRING)) {
                words.add(new Expression.StringLiteral(
                        tokens.peek().text(), tokens.next().range()));
            }
            return new Member.Words(name, replaces, words, tokens.since(name.range()));
        }
        boolean isStatic = tokens.accept(TokenKind.STATIC);
        return new Member.Value(
                name, replaces, isStatic, parser.expressions.propertyValue(), tokens.since(name.range()));
    }

    private Member method(Name name, boolean replaces, PropertySet set, boolean isOperator) {
        Parameters parameters = set.parameters(tokens, parser.code);
        if (isOperator) {
            int count = Operators.overloadParameterCount(name);
            if (parameters.requiredCount() != count || parameters.optionalCount() > 0 || parameters.varargs()) {
                tokens.error(
                        name.range(),
                        "'" + name.text() + "' takes exactly " + count + (count == 1 ? " parameter" : " parameters"));
            }
        }
        if (tokens.at(TokenKind.ASSIGN)) {
            throw tokens.fail("a method is written without '='; put its code in braces, as in " + name.text()
                    + "(...) { return ...; }");
        }
        Code code = parser.code.body(parameters, name.range());
        return new Member.Method(name, replaces, code, code.range());
    }

    private @Nullable Member nestedObject(Name name, boolean replaces, boolean mayEnd) {
        tokens.next();
        List<Name> superclasses = superclasses();
        List<TemplateValue> values = templateValues();
        if (tokens.at(TokenKind.LEFT_BRACE)) {
            return new Member.NestedObject(
                    name, replaces, bracedBody(superclasses, values, false), tokens.since(name.range()));
        }
        if (mayEnd) {
            return null;
        }
        throw tokens.expected("'{' and the properties of nested object '" + name.text() + "'");
    }
}
