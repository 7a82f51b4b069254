package tadpole.debugger.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnglishNounsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            A stuffed owl glares from above the clock.                = owl clock
            A tall, narrow window overlooks the garden gate.          = window gate
            Cobwebs hang from the beams.                              = cobwebs beams
            There is a pile of damp leaves, and an oil painting.      = leaves painting
            The great harpsichord looms over a <b>stone</b> gargoyle. = harpsichord gargoyle
            A tapestry conceals the wall.                             = tapestry
            The way out is at the far end of the room.                = ``
            It smells like a stable, but there is no horse.           = ``
            It is marked <q>Mind the dog</q> in the darkness.         = ``
            You can see a large                                       = ``
            """)
    void picksOutWhatAPlayerMightExamine(String prose, String nouns) {
        assertThat(EnglishNouns.in(prose).stream()
                        .map(EnglishNouns.Phrase::noun)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(nouns);
    }
}
