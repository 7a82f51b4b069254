package tadpole.vm.compiler.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/**
 * Finds the braces that have no partner, and supplies one where the indentation says that the author meant it.
 *
 * <p>Left alone, one missing brace spoils the rest of the file, and is noticed far from its cause. A module whose braces
 * balance is never touched, so indentation cannot change what a valid program means.
 */
final class UnbalancedBraces {
    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    /** For each token, the column where its line starts; a line that continues a parenthesis counts as the same line. */
    private final int[] indents;

    private UnbalancedBraces(List<Token> tokens, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.diagnostics = diagnostics;
        indents = new int[tokens.size()];
        int indent = 1;
        int parentheses = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is(TokenKind.LEFT_BRACE) || token.is(TokenKind.RIGHT_BRACE)) {
                parentheses = 0;
            }
            if (parentheses == 0 && startsLine(i)) {
                indent = token.range().column();
            }
            if (token.is(TokenKind.LEFT_PAREN)) {
                parentheses++;
            } else if (token.is(TokenKind.RIGHT_PAREN) && parentheses > 0) {
                parentheses--;
            }
            indents[i] = indent;
        }
    }

    static List<Token> repair(List<Token> tokens, Diagnostics diagnostics) {
        int balance = 0;
        for (Token token : tokens) {
            if (token.is(TokenKind.LEFT_BRACE)) {
                balance++;
            } else if (token.is(TokenKind.RIGHT_BRACE)) {
                balance--;
            }
        }
        if (balance == 0) {
            return tokens;
        }
        var braces = new UnbalancedBraces(tokens, diagnostics);
        return balance > 0 ? braces.addClosers(balance) : braces.addOpeners(-balance);
    }

    private List<Token> addClosers(int count) {
        BitSet closed = closedInLine();
        List<Token> repaired = new ArrayList<>(tokens.size() + count);
        Deque<Integer> open = new ArrayDeque<>();
        int missing = count;
        for (int i = 0; i < tokens.size(); i++) {
            while (missing > 0
                    && !open.isEmpty()
                    && !closed.get(open.element())
                    && liesOutside(i, indents[open.element()])) {
                SourceRange last = tokens.get(i - 1).range();
                diagnostics.error(
                        tokens.get(open.pop()).range(),
                        "this '{' is never closed; a '}' seems to be missing after line " + last.line());
                repaired.add(new Token(TokenKind.RIGHT_BRACE, "}", last));
                missing--;
            }
            track(i, open);
            repaired.add(tokens.get(i));
        }
        return repaired;
    }

    /** The opening braces that are above suspicion, because their partners are no further left. */
    private BitSet closedInLine() {
        BitSet closed = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Integer partner = track(i, open);
            if (partner != null && (!startsLine(i) || indents[i] >= indents[partner])) {
                closed.set(partner);
            }
        }
        return closed;
    }

    /** Keeps the stack of open braces, and gives the one that this token closes. */
    private @Nullable Integer track(int index, Deque<Integer> open) {
        if (tokens.get(index).is(TokenKind.LEFT_BRACE)) {
            open.push(index);
        }
        return tokens.get(index).is(TokenKind.RIGHT_BRACE) ? open.poll() : null;
    }

    private boolean liesOutside(int index, int indent) {
        Token token = tokens.get(index);
        return switch (token.kind()) {
            case END_OF_FILE -> true;
            case RIGHT_BRACE, CASE, DEFAULT ->
                startsLine(index) && token.range().column() < indent;
            default -> startsLine(index) && token.range().column() <= indent && !isLabel(index);
        };
    }

    /** A label may stand at the margin, however deep its block is. */
    private boolean isLabel(int index) {
        return index + 2 < tokens.size() && tokens.get(index + 1).is(TokenKind.COLON) && startsLine(index + 2);
    }

    private List<Token> addOpeners(int count) {
        List<Token> repaired = new ArrayList<>(tokens.size() + count);
        Deque<Integer> open = new ArrayDeque<>();
        int missing = count;
        int lastRepair = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean stray = missing > 0
                    && token.is(TokenKind.RIGHT_BRACE)
                    && (open.isEmpty() || (startsLine(i) && indents[i] > indents[open.element()]));
            if (!stray) {
                track(i, open);
                repaired.add(token);
                continue;
            }
            int start = i;
            while (start > lastRepair && indents[start - 1] > indents[i]) {
                start--;
            }
            if (start == i) {
                diagnostics.error(token.range(), "this '}' closes nothing; remove it, or add the '{' that opens it");
            } else {
                SourceRange first = tokens.get(start).range();
                diagnostics.error(
                        token.range(),
                        "this '}' closes nothing; a '{' seems to be missing before line " + first.line());
                repaired.add(repaired.size() - (i - start), new Token(TokenKind.LEFT_BRACE, "{", first));
                repaired.add(token);
            }
            missing--;
            lastRepair = i + 1;
        }
        return repaired;
    }

    private boolean startsLine(int index) {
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
