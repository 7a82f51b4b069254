package tadpole.ui.resume;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tadpole.ui.resume.Difference.Side;

class DifferenceTest {
    @Test
    void theChangedWordsAreCutOutWhateverTheSpacing() {
        assertThat(Difference.between("The lamp is\nlit. Go on.", "The  lamp is not lit. Go on."))
                .isEqualTo(new Difference(
                        new Side("The lamp is\n", "", "lit. Go on."),
                        new Side("The  lamp is ", "not ", "lit. Go on.")));
    }

    @Test
    void aRepeatedWordIsCountedOnce() {
        assertThat(Difference.between("drip drip", "drip").before()).isEqualTo(new Side("drip ", "drip", ""));
    }

    @Test
    void aLongBeginningIsShortened() {
        String rain = "rain ".repeat(100);
        assertThat(Difference.between(rain + "falls", rain + "stops").after())
                .isEqualTo(new Side("… " + "rain ".repeat(12), "stops", ""));
    }
}
