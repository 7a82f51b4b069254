package tadpole.vm.compiler.parse;

import tadpole.vm.compiler.token.TokenKind;

/** Where the parser goes on after a {@link SyntaxError}. Made at the start of the construct that may fail. */
record Recovery(TokenCursor tokens, Nesting nesting, int start, int levels, int height) {
    /** What was being parsed, which decides what can follow it. */
    enum Construct {
        STATEMENT,
        MEMBER,
        DEFINITION
    }

    Recovery(TokenCursor tokens, Nesting nesting) {
        this(tokens, nesting, tokens.position(), nesting.levels(), nesting.height());
    }

    /** Skips a construct whose length in tokens is known. */
    void skip(int length) {
        nesting.unwindTo(levels, height);
        tokens.moveTo(start + length);
    }

    /** Skips the rest of the construct, with any braces that it opened. Always moves past its first token. */
    void skip(Construct construct) {
        nesting.unwindTo(levels, height);
        int failure = Math.max(tokens.position(), start + 1);
        tokens.moveTo(start);
        int indent = tokens.peek().range().column();
        boolean inLoopHeader = tokens.at(TokenKind.FOR);
        int open = 0;
        while (!tokens.atEnd()) {
            if (open == 0 && tokens.position() >= failure && startsAnother(construct, indent)) {
                return;
            }
            TokenKind kind = tokens.next().kind();
            switch (kind) {
                case LEFT_BRACE, SINGLE_STRING_START, DOUBLE_STRING_START -> open++;
                case RIGHT_BRACE, SINGLE_STRING_END, DOUBLE_STRING_END -> open = Math.max(0, open - 1);
                default -> {}
            }
            inLoopHeader &= !tokens.startsLine() && kind != TokenKind.LEFT_BRACE;
            boolean ended =
                    construct == Construct.STATEMENT && kind == TokenKind.SEMICOLON && open == 0 && !inLoopHeader;
            if (ended && tokens.position() >= failure && !tokens.at(TokenKind.ELSE)) {
                return;
            }
        }
    }

    private boolean startsAnother(Construct construct, int indent) {
        boolean aligned = tokens.startsLine() && tokens.peek().range().column() <= indent;
        return switch (construct) {
            case STATEMENT ->
                switch (tokens.kind()) {
                    case RIGHT_BRACE, CASE, DEFAULT -> true;
                    case IF, FOR, FOREACH, DO, SWITCH, TRY, LOCAL, RETURN -> aligned;
                    default -> aligned && tokens.peek(-1).is(TokenKind.RIGHT_BRACE) && !continuesStatement();
                };
            case MEMBER ->
                switch (tokens.kind()) {
                    case RIGHT_BRACE, SEMICOLON -> true;
                    case IDENTIFIER, PROPERTYSET, OPERATOR, REPLACE -> aligned;
                    default -> false;
                };
            case DEFINITION ->
                aligned
                        && tokens.peek().range().column() == 1
                        && switch (tokens.kind()) {
                            case IDENTIFIER ->
                                !tokens.peek(1).is(TokenKind.ASSIGN)
                                        && TokenCursor.onSameLine(tokens.peek(), tokens.peek(2));
                            case PLUS, PLUS_PLUS -> true;
                            default -> DefinitionParser.onlyAtTopLevel(tokens.kind());
                        };
        };
    }

    private boolean continuesStatement() {
        return switch (tokens.kind()) {
            case ELSE, CATCH, FINALLY, RIGHT_PAREN, RIGHT_BRACKET, COMMA -> true;
            default -> false;
        };
    }
}
