package tadpole.vm.compiler.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/**
 * Finds the braces that a module leaves open, and closes them where the indentation says that the author meant to.
 *
 * <p>Left alone, one missing brace swallows the rest of the file, and is noticed far from its cause. A module whose
 * braces balance is never touched, so indentation cannot change what a valid program means.
 */
final class UnclosedBraces {
    private UnclosedBraces() {}

    static List<Token> repair(List<Token> tokens, Diagnostics diagnostics) {
        int missing = 0;
        for (Token token : tokens) {
            if (token.is(TokenKind.LEFT_BRACE)) {
                missing++;
            } else if (token.is(TokenKind.RIGHT_BRACE) && missing > 0) {
                missing--;
            }
        }
        return missing == 0 ? tokens : close(tokens, missing, diagnostics);
    }

    private static List<Token> close(List<Token> tokens, int count, Diagnostics diagnostics) {
        int[] indents = suspectIndents(tokens);
        List<Token> repaired = new ArrayList<>(tokens.size() + count);
        Deque<Integer> open = new ArrayDeque<>();
        int missing = count;
        for (int i = 0; i < tokens.size(); i++) {
            while (missing > 0 && !open.isEmpty() && liesOutside(tokens, i, indents[open.element()])) {
                Token brace = tokens.get(open.pop());
                SourceRange last = tokens.get(i - 1).range();
                diagnostics.error(
                        brace.range(), "this '{' is never closed; a '}' seems to be missing after line " + last.line());
                repaired.add(new Token(TokenKind.RIGHT_BRACE, "}", last));
                missing--;
            }
            Token token = tokens.get(i);
            if (token.is(TokenKind.LEFT_BRACE)) {
                open.push(i);
            } else if (token.is(TokenKind.RIGHT_BRACE)) {
                open.poll();
            }
            repaired.add(token);
        }
        return repaired;
    }

    /** For each brace that has no partner, or one further left, the column of the code that it belongs to; else 0. */
    private static int[] suspectIndents(List<Token> tokens) {
        int[] indents = new int[tokens.size()];
        Deque<Integer> open = new ArrayDeque<>();
        int indent = 1;
        int parentheses = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (startsLine(tokens, i) && (parentheses == 0 || token.is(TokenKind.LEFT_BRACE))) {
                indent = token.range().column();
            }
            switch (token.kind()) {
                case LEFT_PAREN -> parentheses++;
                case RIGHT_PAREN -> parentheses = Math.max(0, parentheses - 1);
                case LEFT_BRACE -> {
                    indents[i] = indent;
                    open.push(i);
                    parentheses = 0;
                }
                case RIGHT_BRACE -> {
                    Integer partner = open.poll();
                    if (partner != null
                            && (!startsLine(tokens, i) || token.range().column() >= indents[partner])) {
                        indents[partner] = 0;
                    }
                }
                default -> {}
            }
        }
        return indents;
    }

    private static boolean liesOutside(List<Token> tokens, int index, int indent) {
        Token token = tokens.get(index);
        return switch (token.kind()) {
            case END_OF_FILE -> true;
            case RIGHT_BRACE, CASE, DEFAULT ->
                startsLine(tokens, index) && token.range().column() < indent;
            default -> startsLine(tokens, index) && token.range().column() <= indent;
        };
    }

    private static boolean startsLine(List<Token> tokens, int index) {
        if (index == 0) {
            return true;
        }
        // What follows a string may be on the line where that string ends.
        Token previous = tokens.get(index - 1);
        return switch (previous.kind()) {
            case SINGLE_STRING_START, SINGLE_STRING_MIDDLE, DOUBLE_STRING_START, DOUBLE_STRING_MIDDLE -> false;
            case SINGLE_STRING, SINGLE_STRING_END, DOUBLE_STRING, DOUBLE_STRING_END ->
                tokens.get(index).range().column() == 1;
            default -> !TokenCursor.onSameLine(previous, tokens.get(index));
        };
    }
}
