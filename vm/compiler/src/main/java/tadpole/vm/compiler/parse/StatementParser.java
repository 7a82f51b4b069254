package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Statement;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses the statements of a code body. */
final class StatementParser {
    private final Parser parser;
    private final TokenCursor tokens;
    private final Nesting nesting;
    private final LoopParser loops;

    StatementParser(Parser parser, TokenCursor tokens, Nesting nesting) {
        this.parser = parser;
        this.tokens = tokens;
        this.nesting = nesting;
        this.loops = new LoopParser(parser, tokens);
    }

    Statement.Block block() {
        Token open = tokens.next();
        List<Statement> statements = new ArrayList<>();
        while (!tokens.at(TokenKind.RIGHT_BRACE) && !tokens.atEnd()) {
            statements.add(recovering());
        }
        tokens.close(TokenKind.RIGHT_BRACE, open);
        return new Statement.Block(statements, tokens.peek(-1).range(), tokens.since(open));
    }

    private Statement recovering() {
        SourceRange start = tokens.peek().range();
        Recovery recovery = new Recovery(tokens, nesting);
        try {
            return statement();
        } catch (SyntaxError reported) {
            recovery.skip(Recovery.Construct.STATEMENT);
            return new Statement.Empty(start);
        }
    }

    Statement statement() {
        int outer = nesting.enter();
        Token first = tokens.peek();
        Statement statement =
                switch (first.kind()) {
                    case LEFT_BRACE -> block();
                    case SEMICOLON -> new Statement.Empty(tokens.next().range());
                    case LOCAL -> locals();
                    case IF -> ifChain();
                    case WHILE -> loops.whileLoop();
                    case DO -> loops.doLoop();
                    case FOR -> loops.forLoop();
                    case FOREACH -> loops.foreachLoop();
                    case SWITCH -> switchStatement();
                    case TRY -> tryStatement();
                    case BREAK, CONTINUE, GOTO -> jump();
                    case RETURN, THROW -> exit();
                    case ELSE ->
                        throw tokens.fail("this 'else' has no 'if'; look for a stray ';' or missing braces before it");
                    case CASE, DEFAULT -> throw tokens.fail(first.describe() + " belongs directly inside a 'switch'");
                    case CATCH, FINALLY -> throw tokens.fail("this " + first.describe() + " has no 'try' before it");
                    case RIGHT_BRACE -> throw tokens.expected("a statement (a lone ';' will do)");
                    default ->
                        first.is(TokenKind.IDENTIFIER) && tokens.peek(1).is(TokenKind.COLON) ? labeled() : evaluation();
                };
        nesting.leave(outer);
        return statement;
    }

    private Statement evaluation() {
        Token first = tokens.peek();
        Expression expression = parser.expressions.expression();
        tokens.semicolon("after the statement");
        return new Statement.Evaluate(expression, tokens.since(first));
    }

    private Statement labeled() {
        Name label = tokens.name("a label");
        tokens.next();
        return new Statement.Labeled(label, atCase() ? new Statement.Empty(label.range()) : statement(), label.range());
    }

    private Statement locals() {
        Token keyword = tokens.next();
        List<Statement.Variable> variables = new ArrayList<>(2);
        do {
            variables.add(variable());
        } while (tokens.accept(TokenKind.COMMA));
        tokens.semicolon("after the local variable");
        return new Statement.Locals(variables, tokens.since(keyword));
    }

    Statement.Variable variable() {
        Name name = tokens.name("a name for the local variable");
        return new Statement.Variable(name, tokens.accept(TokenKind.ASSIGN) ? parser.expressions.assignment() : null);
    }

    /** A condition in parentheses. */
    Expression condition() {
        Token open = tokens.expect(TokenKind.LEFT_PAREN, "before the condition");
        Expression condition = parser.expressions.condition();
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return condition;
    }

    /** Reads {@code else if} in a loop, since such chains grow far longer than any real nesting. */
    private Statement ifChain() {
        List<Statement.If> branches = new ArrayList<>(2);
        boolean hasElse;
        do {
            Token keyword = tokens.next();
            Expression condition = condition();
            SourceRange range = tokens.since(keyword);
            branches.add(new Statement.If(condition, statement(), null, range));
            hasElse = tokens.accept(TokenKind.ELSE);
        } while (hasElse && tokens.at(TokenKind.IF));
        Statement otherwise = hasElse ? statement() : null;
        for (int i = branches.size() - 1; ; i--) {
            Statement.If branch = branches.get(i);
            otherwise = new Statement.If(branch.condition(), branch.then(), otherwise, branch.range());
            if (i == 0) {
                return otherwise;
            }
            nesting.link();
        }
    }

    private Statement switchStatement() {
        Token keyword = tokens.next();
        Token parenthesis = tokens.expect(TokenKind.LEFT_PAREN, "after 'switch'");
        Expression value = parser.expressions.expression();
        tokens.close(TokenKind.RIGHT_PAREN, parenthesis);
        SourceRange range = tokens.since(keyword);
        Token open = tokens.expect(TokenKind.LEFT_BRACE, "to begin the cases");
        List<Statement.Case> cases = new ArrayList<>();
        boolean hasDefault = false;
        while (!tokens.at(TokenKind.RIGHT_BRACE) && !tokens.atEnd()) {
            if (!atCase()) {
                tokens.error(
                        tokens.peek().range(),
                        "this code can never run; a 'switch' must begin with 'case' or 'default'");
                statementsOfCase();
            } else if (hasDefault && tokens.at(TokenKind.DEFAULT)) {
                tokens.error(tokens.peek().range(), "this 'switch' already has a 'default'");
                switchCase();
            } else {
                hasDefault |= tokens.at(TokenKind.DEFAULT);
                cases.add(switchCase());
            }
        }
        tokens.close(TokenKind.RIGHT_BRACE, open);
        return new Statement.Switch(value, cases, range);
    }

    private boolean atCase() {
        return tokens.at(TokenKind.CASE) || tokens.at(TokenKind.DEFAULT);
    }

    private Statement.Case switchCase() {
        Token keyword = tokens.next();
        Expression value = keyword.is(TokenKind.CASE) ? parser.expressions.expression() : null;
        tokens.expect(TokenKind.COLON, "after the case");
        SourceRange range = tokens.since(keyword);
        if (tokens.at(TokenKind.RIGHT_BRACE)) {
            tokens.error(tokens.peek().range(), "the last case needs a statement; add 'break;'");
        }
        return new Statement.Case(value, statementsOfCase(), range);
    }

    private List<Statement> statementsOfCase() {
        List<Statement> statements = new ArrayList<>();
        while (!atCase() && !tokens.at(TokenKind.RIGHT_BRACE) && !tokens.atEnd()) {
            statements.add(recovering());
        }
        return statements;
    }

    private Statement tryStatement() {
        Token keyword = tokens.next();
        Statement body = statement();
        List<Statement.Catch> catches = new ArrayList<>();
        while (tokens.at(TokenKind.CATCH)) {
            Token first = tokens.next();
            Token open = tokens.expect(TokenKind.LEFT_PAREN, "after 'catch'");
            Name exceptionClass = tokens.name("the class of exception to catch");
            Name variable = tokens.name("a variable name after the exception class");
            tokens.close(TokenKind.RIGHT_PAREN, open);
            SourceRange range = tokens.since(first);
            catches.add(new Statement.Catch(exceptionClass, variable, statement(), range));
        }
        Statement finalizer = tokens.accept(TokenKind.FINALLY) ? statement() : null;
        if (catches.isEmpty() && finalizer == null) {
            tokens.error(
                    tokens.peek().range(), "the 'try'" + tokens.lineOf(keyword) + " needs a 'catch' or a 'finally'");
            return body;
        }
        return new Statement.Try(body, catches, finalizer, keyword.range());
    }

    private Statement jump() {
        Token keyword = tokens.next();
        if (keyword.is(TokenKind.GOTO)) {
            Name label = tokens.name("a label after 'goto'");
            tokens.semicolon("after the label");
            return new Statement.Goto(label, tokens.since(keyword));
        }
        Name label = tokens.at(TokenKind.IDENTIFIER) ? tokens.name("a label") : null;
        tokens.semicolon("after the statement");
        return keyword.is(TokenKind.BREAK)
                ? new Statement.Break(label, tokens.since(keyword))
                : new Statement.Continue(label, tokens.since(keyword));
    }

    private Statement exit() {
        Token keyword = tokens.next();
        boolean returns = keyword.is(TokenKind.RETURN);
        if (returns && (tokens.at(TokenKind.SEMICOLON) || tokens.at(TokenKind.RIGHT_BRACE))) {
            tokens.semicolon("after 'return'");
            return new Statement.Return(null, tokens.since(keyword));
        }
        Expression value = parser.expressions.expression();
        tokens.semicolon("after the statement");
        return returns
                ? new Statement.Return(value, tokens.since(keyword))
                : new Statement.Throw(value, tokens.since(keyword));
    }
}
