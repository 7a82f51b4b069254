package tadpole.debugger.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;

class SourcePathsTest {
    private final SourceFile own = new SourceFile("C:\\game\\rooms\\thing.t");
    private final SourceFile library = new SourceFile("C:\\tads\\adv3\\thing.t");

    @TempDir
    Path folder;

    private SourcePaths paths() {
        return new SourcePaths(new GameInfo(folder.resolve("a/b/game/game.t3"), List.of(library, own)), List::of);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aFileThatWasFoundMapsBothWays() throws IOException {
        Path file = write("a/b/game/rooms/thing.t", "own");
        assertThat(paths().pathOf(own)).contains(file);
        assertThat(paths().sourceAt(file)).contains(own);
    }

    @Test
    void aFileThatOnlyTheEditorKnowsIsRemembered() throws IOException {
        Path file = write("elsewhere/adv3/thing.t", "library");
        SourcePaths paths = paths();
        assertThat(paths.pathOf(library)).isEmpty();
        assertThat(paths.sourceAt(file)).contains(library);
        assertThat(paths.pathOf(library)).contains(file);
    }

    @Test
    void aNamesakeOfFoundFilesCountsOnlyIfItIsACopy() throws IOException {
        write("a/b/game/rooms/thing.t", "own");
        write("a/b/game/adv3/thing.t", "library");
        assertThat(paths().sourceAt(write("other/thing.t", "another game's"))).isEmpty();
        assertThat(paths().sourceAt(write("copy/thing.t", "own"))).contains(own);
    }

    @Test
    void aTypedNameIsMatchedFromItsEnd() {
        assertThat(paths().sourceNamed(Path.of("rooms/thing.t"))).contains(own);
        assertThat(paths().sourceNamed(Path.of("adv3/thing.t"))).contains(library);
        assertThat(paths().sourceNamed(Path.of("actor.t"))).isEmpty();
    }
}
