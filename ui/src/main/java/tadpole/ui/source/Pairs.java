package tadpole.ui.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tadpole.ui.document.TextEdit;
import tadpole.ui.syntax.Colouring;
import tadpole.ui.syntax.Context;
import tadpole.ui.syntax.Pairing;
import tadpole.ui.syntax.Position;

/**
 * Closes quotes and brackets as they are opened. Only a closer that was supplied is typed over, so whoever types both
 * halves gets what they typed. It needs no window.
 */
final class Pairs {
    private final Colouring text;

    /** The innermost last. */
    private final List<Supplied> supplied = new ArrayList<>();

    /** Just after a single quote that was typed over at the end of a word, until the next key. */
    private int afterQuote = -1;

    private char lastKey;

    private record Supplied(int opener, int closer, char character) {}

    /** What a key does: an edit, which may be empty, and where the caret goes. */
    record Outcome(TextEdit edit, int caret, String closer) {}

    Pairs(Colouring text) {
        this.text = text;
    }

    /** Nothing if the key is to be typed as usual. The caller carries out an outcome, and then tells {@link #made}. */
    Optional<Outcome> typed(char key, int caret, Position at) {
        boolean followsQuote = afterQuote == caret;
        char previousKey = lastKey;
        afterQuote = -1;
        lastKey = key;
        if (followsQuote && Character.isLetter(key)) {
            // No letter can follow a string, so that quote was an apostrophe.
            return Optional.of(new Outcome(new TextEdit(caret - 1, caret - 1, "\\'" + key), caret + 2, "'"));
        }
        if (previousKey == '\'' && Character.isLetter(key) && endsStringAfterWord(at)) {
            return Optional.of(new Outcome(new TextEdit(caret - 1, caret, "\\'" + key), caret + 2, ""));
        }
        Supplied next = supplied.isEmpty() ? null : supplied.get(supplied.size() - 1);
        String line = text.text(at.line());
        if (next != null && next.character() == key && Pairing.closes(text, at, key)) {
            if (next.closer() == caret) {
                supplied.remove(next);
                afterQuote = key == '\'' && Character.isLetterOrDigit(charBefore(at)) ? caret + 1 : -1;
                return Optional.of(new Outcome(new TextEdit(caret, caret, ""), caret + 1, ""));
            }
            int lineStart = caret - at.column();
            int nextLine = lineStart + line.length() + 1;
            if (line.isBlank()
                    && at.line() + 1 < text.lineCount()
                    && next.closer() - nextLine == text.text(at.line() + 1).indexOf(key)
                    && text.text(at.line() + 1).stripLeading().indexOf(key) == 0) {
                supplied.remove(next);
                return Optional.of(
                        new Outcome(new TextEdit(lineStart, nextLine, ""), next.closer() - line.length(), ""));
            }
        }
        String closer = Pairing.closerFor(text, at, key);
        return closer.isEmpty()
                ? Optional.empty()
                : Optional.of(new Outcome(new TextEdit(caret, caret, key + closer), caret + 1, closer));
    }

    private boolean endsStringAfterWord(Position at) {
        if (charBefore(at) != '\'') {
            return false;
        }
        var quote = new Position(at.line(), at.column() - 1);
        return Character.isLetterOrDigit(charBefore(quote))
                && text.contextAt(quote).kind() == Context.Kind.STRING
                && text.contextAt(at).kind() == Context.Kind.CODE;
    }

    private char charBefore(Position at) {
        return at.column() == 0 ? ' ' : text.text(at.line()).charAt(at.column() - 1);
    }

    void made(Outcome outcome) {
        expect(outcome.caret() - 1, outcome.caret(), outcome.closer());
    }

    /** Notes closers that stand at an offset, and may be typed over while the caret is between there and the opener. */
    void expect(int opener, int offset, String closers) {
        for (int i = closers.length() - 1; i >= 0; i--) {
            supplied.add(new Supplied(opener, offset + i, closers.charAt(i)));
        }
    }

    /** What Backspace deletes if the caret is within a pair that is still empty. */
    Optional<TextEdit> emptyPairAt(int caret, Position at) {
        char opener = charBefore(at);
        List<Supplied> pair = supplied.stream()
                .filter(each -> each.opener() == caret - 1 && !Character.isLetterOrDigit(opener))
                .toList();
        return pair.stream().anyMatch(each -> each.closer() == caret)
                ? Optional.of(new TextEdit(caret - 1, caret + pair.size(), ""))
                : Optional.empty();
    }

    void edited(TextEdit edit) {
        afterQuote = -1;
        supplied.removeIf(pair -> edit.start() <= pair.closer() && pair.closer() < edit.end());
        supplied.replaceAll(pair -> new Supplied(
                Math.min(edit.follow(pair.opener()), edit.follow(pair.closer()) - 1),
                edit.follow(pair.closer()),
                pair.character()));
    }

    /** Once the caret has left a pair, its closer is text like any other. */
    void caretMoved(int caret) {
        supplied.removeIf(pair -> caret > pair.closer() || caret < pair.opener() - 1);
    }
}
