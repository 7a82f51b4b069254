package tadpole.ui.syntax;

import java.util.List;

/**
 * What is still open at the end of a line, which is all that the colouring of the next one depends on.
 *
 * @param strings innermost first; each but the first is interrupted by an embedded expression
 * @param disabledDepth how many conditionals are open in a block that {@code #if 0} leaves out, that one included
 * @param awaitsPhrase whether an embedded expression has begun with nothing in it yet
 */
record LineState(
        List<OpenString> strings, boolean inDirective, boolean inComment, int disabledDepth, boolean awaitsPhrase) {
    static final LineState START = new LineState(List.of(), false, false, 0, false);

    record OpenString(char quote, boolean tripled, boolean regex, boolean embedding, int parentheses) {
        TokenKind kind() {
            return quote == '"' && !regex ? TokenKind.DISPLAY_STRING : TokenKind.STRING;
        }

        OpenString with(boolean nowEmbedding, int nowParentheses) {
            return new OpenString(quote, tripled, regex, nowEmbedding, nowParentheses);
        }
    }
}
