package tadpole.ui.playthroughs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import tadpole.debugger.playthrough.WordDiff;

/** A turn's text, with the words that have gone struck out and the new ones marked. */
final class TurnText {
    /** Far more than anyone reads in a row of a list, and little enough to lay out at once. */
    private static final int MOST_CHARACTERS = 3000;

    /** Enough to recognise the passage, and little enough that the change is in sight without scrolling. */
    private static final int CONTEXT = 90;

    private static final int MOST_PIECES = 200;
    private static final Pattern BLANK_LINES = Pattern.compile("\\n\\s*\\n");

    private final List<Text> texts = new ArrayList<>();

    private TurnText() {}

    static TextFlow whole(TreeViewModel.Turn turn) {
        return new TurnText().layOut(turn, MOST_CHARACTERS);
    }

    static TextFlow aroundChanges(TreeViewModel.Turn turn) {
        return new TurnText().layOut(turn, turn.node().difference().edits().isEmpty() ? MOST_CHARACTERS : CONTEXT);
    }

    private TextFlow layOut(TreeViewModel.Turn turn, int context) {
        List<WordDiff.Piece> pieces = turn.expected() == null
                ? List.of(new WordDiff.Piece(true, "", turn.text()))
                : turn.node().difference().pieces();
        String echo = turn.node().move().echo().strip();
        for (int i = 0; i < Math.min(pieces.size(), MOST_PIECES); i++) {
            WordDiff.Piece piece = pieces.get(i);
            // The row shows the command already, and the next row the prompt.
            UnaryOperator<String> trim = i == 0 ? text -> withoutEcho(text, echo) : text -> text;
            if (!piece.same() && !trim.apply(piece.before()).isBlank()) {
                add(trim.apply(piece.before()).stripTrailing(), "gone", MOST_CHARACTERS);
                add(" ", "kept", context);
            }
            add(trim.apply(piece.after()), piece.same() ? "kept" : "come", piece.same() ? context : MOST_CHARACTERS);
        }
        add(pieces.size() > MOST_PIECES ? "…" : "", "kept", context);
        dropLastPrompt();
        return new TextFlow(texts.toArray(Text[]::new));
    }

    private static String withoutEcho(String text, String echo) {
        String rest = text.stripLeading();
        return rest.startsWith(echo) ? rest.substring(echo.length()).stripLeading() : rest;
    }

    /** Of a long passage, about {@code atEachEnd} characters are kept at its beginning and its end. */
    private void add(String words, String styleClass, int atEachEnd) {
        String shown = words;
        if (words.length() > 3 * atEachEnd) {
            int head = Math.max(atEachEnd / 2, words.lastIndexOf(' ', atEachEnd));
            int tail = Math.max(words.length() - atEachEnd, words.indexOf(' ', words.length() - atEachEnd));
            shown = words.substring(0, head) + " …" + words.substring(tail);
        }
        if (!shown.isEmpty()) {
            var text = new Text(BLANK_LINES.matcher(shown).replaceAll("\n"));
            text.getStyleClass().add(styleClass);
            texts.add(text);
        }
    }

    private void dropLastPrompt() {
        while (!texts.isEmpty()) {
            Text last = texts.get(texts.size() - 1);
            String words = last.getText().stripTrailing();
            last.setText((words.endsWith(">") ? words.substring(0, words.length() - 1) : words).stripTrailing());
            if (!last.getText().isEmpty()) {
                return;
            }
            texts.remove(last);
        }
    }
}
