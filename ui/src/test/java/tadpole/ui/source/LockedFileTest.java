package tadpole.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.ui.document.Draft;

class LockedFileTest {
    private final Path folder;
    private final Path library;
    private final Desk desk;

    LockedFileTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        library = Files.writeString(folder.resolve("thing.t"), "stock");
        desk = new Desk(folder);
        desk.model.useLibraryFiles((file, path) -> path.equals(library));
    }

    /** A draft of version 1, from a process that has ended. */
    private EditedFile recoverDraft() throws IOException {
        String path = library.toString().replace("\\", "\\\\");
        Files.writeString(
                Files.createDirectories(folder.resolve("recovery"))
                        .resolve(Draft.fingerprint(library.toString()) + "_0-0.draft"),
                "version=1\nfile=%s\nrecordedPath=%s\nbase=%s\ntext=mine\n"
                        .formatted(path, path, Draft.fingerprint("stock")));
        desk.model.recover();
        return desk.front();
    }

    @Test
    void aRecoveredDraftIsKeptButNotSavedUntilTheFileIsUnlocked() throws IOException {
        EditedFile file = recoverDraft();
        assertThat(file.text()).isEqualTo("mine");
        assertThat(desk.model.saveForBuild()).isCompletedWithValue(true);
        assertThat(desk.model.saveAll()).isCompletedWithValue(false);
        desk.model.tick();
        assertThat(library).hasContent("stock");
        try (Stream<Path> drafts = Files.list(folder.resolve("recovery"))) {
            assertThat(drafts.toList())
                    .singleElement()
                    .satisfies(draft -> assertThat(draft).content().contains("text=mine"));
        }

        Desk.choose(file.prompt().getValue().orElseThrow(), "Unlock");
        assertThat(desk.model.saveForBuild()).isCompletedWithValue(true);
        assertThat(library).hasContent("mine");
    }

    @Test
    void closingNeitherSavesNorLosesTheTextOfALockedFile() throws IOException {
        EditedFile file = recoverDraft();
        var mayClose = desk.model.mayClose();
        Desk.choose(desk.model.question().getValue().orElseThrow().prompt(), "Save");
        assertThat(mayClose).isCompletedWithValue(false);
        assertThat(library).hasContent("stock");
        assertThat(file.text()).isEqualTo("mine");
    }

    @Test
    void aBareImagesLibraryFilesAreThoseKeptApartFromTheGame() {
        List<SourceFile> sources = Stream.of(
                        "tads/adv3/adv3.h", "tads/adv3/thing.t", "ext/rope.t", "cave/src/rooms.t", "cave/src/cave.t")
                .map(name -> new SourceFile(folder.resolve(name).toString()))
                .toList();
        LibraryFiles files = LibraryFiles.of(new GameInfo(folder.resolve("cave/build/cave.t3"), sources));
        assertThat(sources.stream().filter(file -> files.include(file, Path.of(file.recordedPath()))))
                .containsExactlyElementsOf(sources.subList(0, 3));
    }
}
