package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Expression;
import tadpole.vm.compiler.syntax.ForClause;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.syntax.Statement;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Parses {@code while}, {@code do}, {@code for} and {@code foreach}. */
final class LoopParser {
    private final Parser parser;
    private final TokenCursor tokens;

    LoopParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Statement whileLoop() {
        Token keyword = tokens.next();
        Expression condition = parser.statements.condition();
        SourceRange range = tokens.since(keyword);
        return new Statement.While(condition, parser.statements.statement(), range);
    }

    Statement doLoop() {
        Token keyword = tokens.next();
        Statement body = parser.statements.statement();
        tokens.expect(TokenKind.WHILE, "after the body of 'do'");
        Expression condition = parser.statements.condition();
        tokens.semicolon("after the condition of 'do ... while'");
        return new Statement.DoWhile(body, condition, keyword.range());
    }

    Statement foreachLoop() {
        Token keyword = tokens.next();
        Token open = tokens.expect(TokenKind.LEFT_PAREN, "after 'foreach'");
        boolean declares = tokens.accept(TokenKind.LOCAL);
        Expression target = declares ? declaredVariable() : parser.expressions.assignment();
        if (!tokens.peek().isWord("in")) {
            throw tokens.expected("'in' after the loop variable");
        }
        target = parser.expressions.requireTarget(target, tokens.peek());
        tokens.next();
        ForClause clause = new ForClause.InCollection(target, declares, parser.expressions.expression());
        if (tokens.at(TokenKind.DOT_DOT)) {
            throw tokens.fail("'foreach' cannot count through a range; write 'for' instead");
        }
        tokens.close(TokenKind.RIGHT_PAREN, open);
        SourceRange range = tokens.since(keyword);
        return new Statement.For(List.of(clause), null, null, parser.statements.statement(), range);
    }

    Statement forLoop() {
        Token keyword = tokens.next();
        Token open = tokens.expect(TokenKind.LEFT_PAREN, "after 'for'");
        List<ForClause> clauses = new ArrayList<>(2);
        boolean iterates = false;
        if (!tokens.at(TokenKind.SEMICOLON)) {
            do {
                ForClause clause = clause();
                iterates |= clause instanceof ForClause.InCollection || clause instanceof ForClause.InRange;
                clauses.add(clause);
            } while (tokens.accept(TokenKind.COMMA));
        }
        Expression condition = null;
        Expression update = null;
        if (!iterates || !tokens.at(TokenKind.RIGHT_PAREN)) {
            tokens.expect(TokenKind.SEMICOLON, "after the first part of 'for'");
            condition = tokens.at(TokenKind.SEMICOLON) ? null : parser.expressions.condition();
            tokens.expect(TokenKind.SEMICOLON, "after the condition of 'for'");
            update = tokens.at(TokenKind.RIGHT_PAREN) ? null : parser.expressions.expression();
        }
        tokens.close(TokenKind.RIGHT_PAREN, open);
        SourceRange range = tokens.since(keyword);
        return new Statement.For(clauses, condition, update, parser.statements.statement(), range);
    }

    private ForClause clause() {
        if (!tokens.accept(TokenKind.LOCAL)) {
            Expression expression = parser.expressions.assignment();
            return tokens.peek().isWord("in")
                    ? iteration(parser.expressions.requireTarget(expression, tokens.peek()), false)
                    : new ForClause.Evaluate(expression);
        }
        if (tokens.peek(1).isWord("in")) {
            return iteration(declaredVariable(), true);
        }
        Statement.Variable variable = parser.statements.variable();
        if (variable.initializer() == null) {
            throw tokens.expected("'=' or 'in' after the loop variable");
        }
        return new ForClause.Declare(variable);
    }

    private Expression declaredVariable() {
        Name name = tokens.name("a name for the loop variable");
        return new Expression.Identifier(name.text(), name.range());
    }

    /** Parses from {@code in}. */
    private ForClause iteration(Expression target, boolean declares) {
        tokens.next();
        Expression first = parser.expressions.assignment();
        if (!tokens.accept(TokenKind.DOT_DOT)) {
            return new ForClause.InCollection(target, declares, first);
        }
        Expression last = parser.expressions.assignment();
        return new ForClause.InRange(
                target, declares, first, last, tokens.acceptWord("step") ? parser.expressions.assignment() : null);
    }
}
