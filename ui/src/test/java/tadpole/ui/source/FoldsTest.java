package tadpole.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import tadpole.ui.document.LineShift;
import tadpole.ui.syntax.Colouring;

class FoldsTest {
    private final Folds folds = new Folds(new Colouring("""
            /* A lamp,
               and a wick. */
            lamp: Thing
                "It is
            brass. "
                burn()
                {
            #ifdef __DEBUG
                    say(1);
            #endif

                }
            ;

            + wick: Thing;
            """));

    @Test
    void commentsAndObjectsFoldWholeAndFoldingAgainGoesOutwards() {
        folds.foldAround(8);
        assertThat(folds.all()).isEqualTo(Map.of(5, 11));
        folds.foldAround(5);
        assertThat(folds.shownFor(8)).isEqualTo(2);
        folds.foldAll();
        assertThat(folds.all()).isEqualTo(Map.of(0, 1, 2, 12, 5, 11));
        assertThat(folds.reveal(8)).isTrue();
        assertThat(folds.all()).isEqualTo(Map.of(0, 1));
    }

    @Test
    void aFoldMovesWithItsLinesAndOpensIfTheyChange() {
        folds.foldAll();
        folds.edited(new LineShift(3, false, 0, 0));
        folds.edited(new LineShift(3, true, 0, 2));
        assertThat(folds.all()).isEqualTo(Map.of(0, 1, 4, 14));
        folds.edited(new LineShift(2, false, 0, 0));
        folds.edited(new LineShift(4, false, 1, 0));
        assertThat(folds.all()).isEmpty();
    }
}
