package tadpole.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceFile;
import tadpole.ui.session.FakeGame;
import tadpole.ui.settings.SettingsModel;

class SourcesViewModelTest {
    @TempDir
    Path disk;

    private FakeGame game;
    private SettingsModel settings;
    private SourcesViewModel model;

    @BeforeEach
    void open() throws IOException {
        write("home/games/cave/cave.t");
        var desk = new Desk(disk);
        game = desk.game;
        settings = desk.settings;
        model = desk.model;
        game.model.open(disk.resolve("home/games/cave/cave.t3"));
    }

    @Test
    void theGamesOwnSourceOpensWithIt() {
        assertThat(selected().content().get()).isInstanceOfSatisfying(SourceContent.Loaded.class, loaded -> assertThat(
                        loaded.file().text())
                .isEqualTo("// text\n"));
    }

    @Test
    void theSelectedFrameIsShown() {
        FrameView caller = FakeGame.frame(1, FakeGame.CAVE, 8);
        game.stopIn(FakeGame.frame(0, FakeGame.THING, 2), caller);
        assertThat(selected().file()).isEqualTo(FakeGame.THING);
        game.model.selectFrame(caller);
        assertThat(selected().file()).isEqualTo(FakeGame.CAVE);
        assertThat(selected().caretLine().get()).isEqualTo(8);
        assertThat(model.documents()).hasSize(2);
    }

    @Test
    void oneAnswerFindsEveryMissingFileOfThatFolder() throws IOException {
        Path library = write("elsewhere/thing.t").getParent();
        write("elsewhere/actions.t");
        model.open(FakeGame.ACTIONS);
        model.open(FakeGame.THING);
        assertThat(selected().content().get().toString()).contains(FakeGame.THING.recordedPath());

        model.locate(selected(), library);
        assertThat(model.documents()).allMatch(document -> document.content().get() instanceof SourceContent.Loaded);
        assertThat(settings.settings().getValue().sourceFolders()).containsExactly(library);
    }

    @Test
    void aWrongFolderIsNamedAndNotRemembered() {
        model.open(FakeGame.THING);
        model.locate(selected(), disk);
        assertThat(selected().content().get())
                .isEqualTo(new SourceContent.Unavailable("thing.t is not in " + disk + "."));
        assertThat(settings.settings().getValue().sourceFolders()).isEmpty();
    }

    @Test
    void closingATabSelectsItsNeighbour() {
        model.open(FakeGame.THING);
        model.close(selected());
        assertThat(selected().file()).isEqualTo(FakeGame.CAVE);
        model.close(selected());
        assertThat(model.selected().get()).isEmpty();
    }

    @Test
    void libraryFilesThatStopsBringUpShareOneTabUntilTheAuthorOpensOne() throws IOException {
        Path library = write("elsewhere/thing.t").getParent();
        write("elsewhere/actions.t");
        model.useLibraryFiles((file, path) -> path.startsWith(library));
        game.stopIn(FakeGame.frame(0, FakeGame.THING, 1));
        SourceDocument thing = selected();
        model.locate(thing, library);
        game.stopIn(FakeGame.frame(0, FakeGame.ACTIONS, 1));
        assertThat(tabs()).containsExactly(FakeGame.CAVE, FakeGame.ACTIONS);

        game.stopIn(FakeGame.frame(0, FakeGame.THING, 1));
        assertThat(tabs()).containsExactly(FakeGame.CAVE, FakeGame.THING);
        assertThat(selected()).isSameAs(thing);

        model.open(FakeGame.THING);
        game.stopIn(FakeGame.frame(0, FakeGame.ACTIONS, 1));
        assertThat(tabs()).containsExactly(FakeGame.CAVE, FakeGame.THING, FakeGame.ACTIONS);
    }

    private List<SourceFile> tabs() {
        return model.documents().stream()
                .filter(SourceDocument::hasTab)
                .map(SourceDocument::file)
                .toList();
    }

    private SourceDocument selected() {
        return model.selected().get().orElseThrow();
    }

    private Path write(String name) throws IOException {
        Files.createDirectories(disk.resolve(name).getParent());
        return Files.writeString(disk.resolve(name), "// text\r\n");
    }
}
