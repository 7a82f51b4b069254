package tadpole.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextSearchTest {
    @Test
    void findsAPhraseLiterallyInEitherCaseAndGoesRound() {
        TextSearch search = TextSearch.of("É(x) é(X) e(x)", new TextSearch.Query("é(x", false, false));
        assertThat(search.starts()).containsExactly(0, 5);
        assertThat(search.firstFrom(5)).hasValue(1);
        assertThat(search.firstFrom(6)).hasValue(0);
        assertThat(search.lastBefore(5)).hasValue(0);
        assertThat(search.lastBefore(0)).hasValue(1);
    }

    @Test
    void canMindCaseAndWholeWords() {
        assertThat(TextSearch.of("Lamp lamps lamp _lamp", new TextSearch.Query("lamp", true, true))
                        .starts())
                .containsExactly(11);
    }

    @Test
    void anEmptyPhraseMatchesNothing() {
        assertThat(TextSearch.of("lamp", new TextSearch.Query("", false, false)).firstFrom(0))
                .isEmpty();
    }
}
