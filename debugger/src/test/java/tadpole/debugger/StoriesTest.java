package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tadpole.debugger.story.Library;

class StoriesTest {
    @ParameterizedTest
    @EnumSource
    void ourStoryPlaysOnEachLibrary(Library library, @TempDir Path folder) throws IOException {
        try (var game = Stories.atPrompt(Launch.of(Stories.build(library, folder)))) {
            assertThat(game.typeToPrompt("take kettle")).contains("too hot to hold");
            assertThat(game.typeToPrompt("eat apple")).contains("red apple");
        }
    }
}
