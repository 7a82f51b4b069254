package tadpole.ui.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.ui.document.TextEdit;

class UnsavedTextTest {
    @TempDir
    Path folder;

    private Desk desk;
    private Path path;

    @BeforeEach
    void write() throws IOException {
        desk = new Desk(folder);
        path = Files.writeString(folder.resolve("cave.t"), "one\ntwo\nthree\n");
    }

    @Test
    void survivesAKilledProcessAndIsLeftAloneWhileThatLives() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        Process other = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        Desk.class.getName(),
                        folder.toString(),
                        path.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = other.inputReader(UTF_8)) {
            assertThat(output.lines().filter("typed"::equals).findFirst()).isPresent();
            desk.model.recover();
            assertThat(desk.model.documents()).isEmpty();
        } finally {
            other.destroyForcibly().waitFor();
        }

        desk.model.recover();
        assertThat(desk.front().text()).isEqualTo("a night's work ✎\none\ntwo\nthree\n");
        assertThat(path).hasContent("one\ntwo\nthree\n");
        answer("Save");
        assertThat(path).content(UTF_8).startsWith("a night's work ✎");
        assertThat(folder.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void aDamagedOrNewerRecoveryFileIsSetAside() throws IOException {
        Path recovery = Files.createDirectory(folder.resolve("recovery"));
        Files.writeString(recovery.resolve("x.draft"), "version=2\ntext=precious");
        desk.model.recover();
        assertThat(recovery.resolve("x.draft.unreadable")).content().contains("precious");
        assertThat(desk.game.notices.shown()).singleElement().asString().contains("x.draft.unreadable");
    }

    @Test
    void anOutsideChangeIsTakenInAndLinesFollow() throws IOException {
        EditedFile file = desk.open(path);
        int[] line = {2};
        desk.model.hooks().whenLinesMove((source, move) -> line[0] = move.applyAsInt(line[0]));
        Files.writeString(path, "zero\none\ntwo\nthree\nfour\n");
        desk.model.tick();
        assertThat(file.text()).isEqualTo("zero\none\ntwo\nthree\nfour\n");
        assertThat(file.isUnsaved()).isFalse();
        assertThat(line).containsExactly(3);
    }

    @Test
    void aConflictStopsTheBuildUntilTheAuthorDecides() throws IOException {
        desk.open(path).type(new TextEdit(0, 3, "mine"));
        Files.writeString(path, "theirs\n");
        assertThat(desk.model.saveForBuild()).isCompletedWithValue(false);
        assertThat(path).hasContent("theirs\n");
        answer("Keep Mine");
        assertThat(desk.model.saveForBuild()).isCompletedWithValue(true);
        assertThat(path).content().startsWith("mine");
    }

    @Test
    void aDeletedFileIsNotBroughtBackUnasked() throws IOException {
        desk.open(path);
        Files.delete(path);
        desk.model.tick();
        assertThat(desk.model.saveAll()).isCompletedWithValue(true);
        assertThat(path).doesNotExist();
        answer("Save It Again");
        assertThat(path).hasContent("one\ntwo\nthree\n");
    }

    @Test
    void aCharacterThatDoesNotFitCanConvertTheFile() throws IOException {
        Files.write(path, "café\n".getBytes(ISO_8859_1));
        desk.open(path).type(new TextEdit(0, 0, "Ω "));
        assertThat(desk.model.saveAll()).isCompletedWithValue(false);
        answer("Save as UTF-8");
        assertThat(path).content(UTF_8).isEqualTo("#charset \"utf-8\"\nΩ café\n");
    }

    @Test
    void closingAsksAndDiscardingLeavesNoTrace() {
        desk.open(path).type(new TextEdit(0, 0, "x"));
        CompletableFuture<Boolean> cancelled = desk.model.mayClose();
        desk.model.question().getValue().orElseThrow().cancel().run();
        assertThat(cancelled).isCompletedWithValue(false);
        assertThat(desk.front().isUnsaved()).isTrue();

        desk.model.close(desk.model.documents().get(0));
        Desk.choose(desk.model.question().getValue().orElseThrow().prompt(), "Don't Save");
        assertThat(desk.model.documents()).isEmpty();
        assertThat(path).content().startsWith("one");
        assertThat(folder.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void marksMoveWithEdits() {
        desk.model
                .hooks()
                .marks(
                        source -> List.of(new LineMark(2, 0, "", "two"), new LineMark(3, 0, "", "three")),
                        new SimpleBooleanProperty());
        EditedFile file = desk.open(path);
        file.type(new TextEdit(7, 7, "\n"));
        assertThat(file.marks()).extracting(LineMark::line).containsExactly(2, 4);
        file.type(new TextEdit(4, 4, "\n"));
        assertThat(file.marks()).extracting(LineMark::line).containsExactly(3, 5);
        file.type(new TextEdit(0, 5, ""));
        assertThat(file.marks()).extracting(LineMark::line).containsExactly(1, 3);
    }

    @Test
    void aTextThatDiffersFromTheBuiltOneIsOutdated() throws IOException {
        EditedFile file = desk.open(path);
        Instant saved = Files.getLastModifiedTime(path).toInstant();
        file.imageWritten(Optional.of(saved.plusSeconds(5)));
        assertThat(file.built().outdated().getValue()).isFalse();
        file.type(new TextEdit(0, 0, "\n"));
        assertThat(file.built().outdated().getValue()).isTrue();
        assertThat(file.built().lineNow(2)).isEqualTo(3);
        file.type(new TextEdit(0, 1, ""));
        assertThat(file.built().outdated().getValue()).isFalse();
        file.imageWritten(Optional.of(saved.minusSeconds(60)));
        assertThat(file.built().outdated().getValue()).isTrue();
    }

    private void answer(String title) {
        Desk.choose(desk.front().prompt().getValue().orElseThrow(), title);
    }
}
