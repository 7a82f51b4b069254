package tadpole.debugger.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReleasedClientTest {
    @Test
    void theReleasedConstructorsStillTakeWhatTheyDid() {
        assertThat(ReleasedClient.oneOfEachValue()).hasSize(33);
    }

    @Test
    void aClientOfTheReleaseDebugsAGame() throws InterruptedException {
        assertThat(new ReleasedClient().play(Path.of("src/test/resources/fixtures/cellar.t3")))
                .isEqualTo("Ready.\nBo takes the lamp.\nLoad 2, weight 1.\n");
    }
}
