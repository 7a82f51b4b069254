package tadpole.ui.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;

class TextSearchTest {
    @Test
    void findsAPhraseLiterallyInEitherCaseAndGoesRound() {
        TextSearch search = TextSearch.of("É(x) é(X) e(x)", phrase("é(x"));
        assertThat(search.matches()).extracting(MatchResult::start).containsExactly(0, 5);
        assertThat(search.firstFrom(5)).hasValue(1);
        assertThat(search.firstFrom(6)).hasValue(0);
        assertThat(search.lastBefore(5)).hasValue(0);
        assertThat(search.lastBefore(0)).hasValue(1);
    }

    @Test
    void canMindCaseAndWholeWords() {
        assertThat(TextSearch.of("Lamp lamps lamp _lamp", new TextSearch.Query("lamp", true, true, false))
                        .matches())
                .extracting(MatchResult::start)
                .containsExactly(11);
    }

    @Test
    void anEmptyPhraseMatchesNothing() {
        assertThat(TextSearch.of("lamp", phrase("")).firstFrom(0)).isEmpty();
    }

    @Test
    void aPhraseGoesOverTheLineBreaksOfAStringAndNoOthers() {
        assertThat(replaced(
                        "// the brass\nlamp: Thing \"The brass \n    lamp.\";", phrase("brass lamp"), "old oil lamp"))
                .isEqualTo("// the brass\nlamp: Thing \"The old \n    oil lamp.\";");
    }

    @Test
    void anEscapedApostropheIsFoundAndStaysEscaped() {
        assertThat(replaced("'I don\\'t' \"I don't\"", phrase("don't"), "can't"))
                .isEqualTo("'I can\\'t' \"I can't\"");
    }

    @Test
    void aRegularExpressionHasGroupsAndLeavesTheEscapesOfTadsAlone() {
        assertThat(replaced("a=1\nb=22", regex("^(\\w)=(\\d+)(x)?$"), "$2$3\\n\\$$1"))
                .isEqualTo("1\\n$a\n22\\n$b");
        assertThat(replaced("a\nb", regex("^"), ">")).isEqualTo(">a\n>b");
    }

    @Test
    void aFaultyOrRunawayExpressionIsRefusedWithAReason() {
        assertThatThrownBy(() -> TextSearch.of("", regex("(a"))).hasMessageContaining("Unclosed group");
        assertThatThrownBy(() -> replaced("a", regex("a"), "$1")).hasMessageContaining("no group 1");
        assertThatThrownBy(() -> TextSearch.of("a".repeat(80), regex("(.*a){30}b")))
                .hasMessageContaining("too long");
        assertThatThrownBy(() -> TextSearch.of("ab".repeat(100_000), regex("(a|b|cd)*e")))
                .isInstanceOf(TextSearch.Refusal.class);
    }

    private static String replaced(String text, TextSearch.Query query, String replacement) {
        List<TextEdit> edits = TextSearch.of(text, query).replacedBy(replacement);
        TextEdit all = TextEdit.merge(edits, text);
        return text.substring(0, all.start()) + all.text() + text.substring(all.end());
    }

    private static TextSearch.Query phrase(String text) {
        return new TextSearch.Query(text, false, false, false);
    }

    private static TextSearch.Query regex(String text) {
        return new TextSearch.Query(text, false, false, true);
    }
}
