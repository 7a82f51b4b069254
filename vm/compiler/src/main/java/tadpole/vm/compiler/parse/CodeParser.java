package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Code;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Parameter;
import tadpole.vm.compiler.syntax.Parameters;
import tadpole.vm.compiler.syntax.Statement;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses parameter lists, and the functions and methods that have them. */
final class CodeParser {
    private final Parser parser;
    private final TokenCursor tokens;

    CodeParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** The parameters in parentheses, if any come next. Only a function's may have types. */
    Parameters parameters(boolean typed) {
        if (!tokens.at(TokenKind.LEFT_PAREN)) {
            return Parameters.NONE;
        }
        ParameterList list = new ParameterList(tokens);
        addParameters(list, typed);
        return list.build();
    }

    /** Parses a list in parentheses. */
    void addParameters(ParameterList list, boolean typed) {
        tokens.next();
        if (!tokens.accept(TokenKind.RIGHT_PAREN)) {
            addUntil(TokenKind.RIGHT_PAREN, list, typed);
        }
    }

    private void addUntil(TokenKind end, ParameterList list, boolean typed) {
        do {
            if (acceptRest(list)) {
                tokens.expect(end, "here, since '...' or a list parameter must come last");
                return;
            }
            list.add(parameter(typed, end == TokenKind.COLON));
        } while (tokens.accept(TokenKind.COMMA));
        if (!tokens.accept(end)) {
            throw tokens.expected("',' or " + end.describe() + " after the parameter");
        }
    }

    boolean acceptRest(ParameterList list) {
        if (tokens.accept(TokenKind.ELLIPSIS)) {
            list.addRest(null);
            return true;
        }
        if (tokens.at(TokenKind.LEFT_BRACKET)) {
            Token open = tokens.next();
            list.addRest(tokens.name("a name for the list of remaining arguments"));
            tokens.close(TokenKind.RIGHT_BRACKET, open);
            return true;
        }
        return false;
    }

    Parameter parameter(boolean typed, boolean shortForm) {
        Name type = null;
        Name name = tokens.name("a parameter name");
        if (typed && tokens.at(TokenKind.IDENTIFIER)) {
            type = name;
            name = tokens.name("a parameter name");
        }
        boolean named = (!shortForm || colonMarksName()) && tokens.accept(TokenKind.COLON);
        if (named && type != null) {
            throw tokens.fail("named parameter '" + name.text() + "' cannot have a type");
        }
        if (tokens.accept(TokenKind.ASSIGN)) {
            return new Parameter(name, type, named, true, parser.expressions.assignment());
        }
        return new Parameter(name, type, named, tokens.accept(TokenKind.QUESTION), null);
    }

    /** In a short-form function, a colon ends the parameters unless what follows cannot begin the body. */
    private boolean colonMarksName() {
        return switch (tokens.peek(1).kind()) {
            case COLON, COMMA, ASSIGN, QUESTION -> true;
            default -> false;
        };
    }

    /** The block that follows the parameters. */
    Code body(Parameters parameters, SourceRange start) {
        if (!tokens.at(TokenKind.LEFT_BRACE)) {
            throw tokens.expected("'{' to begin the code");
        }
        return new Code(parameters, parser.statements.block(), tokens.since(start));
    }

    Expression.AnonymousFunction longFunction() {
        Token keyword = tokens.next();
        Code code = body(parameters(false), keyword.range());
        return new Expression.AnonymousFunction(code, keyword.is(TokenKind.METHOD), false, code.range());
    }

    Expression shortFunction() {
        Token open = tokens.next();
        ParameterList parameters = new ParameterList(tokens);
        if (!tokens.accept(TokenKind.COLON)) {
            addUntil(TokenKind.COLON, parameters, false);
        }
        List<Statement> body = new ArrayList<>();
        boolean more = true;
        while (more && tokens.at(TokenKind.LOCAL)) {
            Token keyword = tokens.next();
            Statement.Variable variable = parser.statements.variable();
            body.add(new Statement.Locals(List.of(variable), tokens.since(keyword)));
            more = tokens.accept(TokenKind.COMMA);
            if (!more) {
                body.add(evaluate(new Expression.Identifier(
                        variable.name().text(), variable.name().range())));
            }
        }
        if (more) {
            body.add(evaluate(parser.expressions.expression()));
        }
        if (tokens.at(TokenKind.SEMICOLON)) {
            throw tokens.fail(
                    "a short-form function holds one expression and no ';'; for statements, write function(...) { ... }");
        }
        tokens.close(TokenKind.RIGHT_BRACE, open);
        return shortForm(parameters.build(), body, open);
    }

    /** The whole of a DynamicFunc's source. */
    Expression.AnonymousFunction dynamicFunction() {
        Token first = tokens.peek();
        try {
            Expression.AnonymousFunction function = first.is(TokenKind.FUNCTION) || first.is(TokenKind.METHOD)
                    ? longFunction()
                    : shortForm(Parameters.NONE, List.of(evaluate(parser.expressions.expression())), first);
            tokens.accept(TokenKind.SEMICOLON);
            if (!tokens.atEnd()) {
                throw tokens.expected("the end of the code");
            }
            return function;
        } catch (SyntaxError | Nesting.Exceeded reported) {
            return shortForm(Parameters.NONE, List.of(evaluate(new Expression.Invalid(first.range()))), first);
        }
    }

    private static Statement evaluate(Expression expression) {
        return new Statement.Evaluate(expression, expression.range());
    }

    private Expression.AnonymousFunction shortForm(Parameters parameters, List<Statement> body, Token first) {
        SourceRange range = tokens.since(first);
        Code code =
                new Code(parameters, new Statement.Block(body, tokens.peek(-1).range(), range), range);
        return new Expression.AnonymousFunction(code, false, true, range);
    }
}
