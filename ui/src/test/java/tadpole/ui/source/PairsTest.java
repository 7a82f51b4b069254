package tadpole.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tadpole.ui.document.TextEdit;
import tadpole.ui.syntax.Colouring;
import tadpole.ui.syntax.Position;

class PairsTest {
    @Test
    void openersInCodeBringTheirClosers() {
        assertThat(typed("f([{")).isEqualTo("f([{|}])");
        assertThat(typed("x = \"a <<g('")).isEqualTo("x = \"a <<g('|')>>\"");
    }

    @Test
    void whoeverTypesBothHalvesGetsWhatTheyTyped() {
        for (String line : List.of(
                "f(a[1], 'x', \"y\") { g(); }",
                "\"It's (nearly) <<a('b')>> o'clock {a b}, \\\"he\\\" said.\";",
                "'don\\'t' '' \"\"\"a \"b\" c\"\"\" R'[a(]'",
                "// don't (say",
                "#include \"a.h\"")) {
            assertThat(typed(line)).isEqualTo(line + "|");
        }
    }

    @Test
    void anApostropheInASingleQuotedStringIsEscapedOnceTheWordGoesOn() {
        assertThat(typed("x = 'Don't")).isEqualTo("x = 'Don\\'t|'");
        assertThat(typed("x = 'the cook", " hat'", "'s")).isEqualTo("x = 'the cook\\'s| hat'");
        assertThat(typed("x = 'Don't go' y")).isEqualTo("x = 'Don\\'t go' y|");
    }

    @Test
    void backspaceTakesBothHalvesOfAnEmptyPair() {
        assertThat(typed("f('\b\b")).isEqualTo("f|");
        assertThat(typed("f(a\b")).isEqualTo("f(|)");
    }

    private static String typed(String keys) {
        return typed("", "", keys);
    }

    private static String typed(String before, String after, String keys) {
        var text = new Colouring(before + after);
        var pairs = new Pairs(text);
        int caret = before.length();
        for (int i = 0; i < keys.length(); i++) {
            char key = keys.charAt(i);
            var at = new Position(0, caret);
            pairs.caretMoved(caret);
            Optional<Pairs.Outcome> outcome = key == '\b' ? Optional.empty() : pairs.typed(key, caret, at);
            TextEdit edit = key == '\b'
                    ? pairs.emptyPairAt(caret, at).orElse(new TextEdit(caret - 1, caret, ""))
                    : outcome.map(Pairs.Outcome::edit).orElse(new TextEdit(caret, caret, String.valueOf(key)));
            if (edit.start() < edit.end() || !edit.text().isEmpty()) {
                text.replace(
                        0,
                        1,
                        List.of(new StringBuilder(text.text(0))
                                .replace(edit.start(), edit.end(), edit.text())
                                .toString()));
                pairs.edited(edit);
            }
            caret = outcome.map(Pairs.Outcome::caret).orElse(edit.follow(edit.end()));
            outcome.ifPresent(pairs::made);
        }
        return new StringBuilder(text.text(0)).insert(caret, '|').toString();
    }
}
