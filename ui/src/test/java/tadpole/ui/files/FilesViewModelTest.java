package tadpole.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.ui.session.FakeGame;

class FilesViewModelTest {
    private final FilesViewModel model = new FilesViewModel(FakeGame.opened().model);

    @Test
    void theAuthorsFilesComeBeforeTheLibrarys() {
        assertThat(model.shown()).containsExactly(FakeGame.CAVE, FakeGame.ACTIONS, FakeGame.THING);
    }

    @Test
    void aNameThatBeginsWithTheFilterComesFirst() {
        model.filter().set("A");
        assertThat(model.shown()).containsExactly(FakeGame.ACTIONS, FakeGame.CAVE);
    }

    @Test
    void theMainSourceIsTheImagesNamesakeOrTheLastModule() {
        List<SourceFile> sources = List.of(FakeGame.CAVE, FakeGame.THING, new SourceFile("tads.h"));
        assertThat(MainSource.of(new GameInfo(Path.of("Cave.t3"), sources))).contains(FakeGame.CAVE);
        assertThat(MainSource.of(new GameInfo(Path.of("game.t3"), sources))).contains(FakeGame.THING);
    }
}
