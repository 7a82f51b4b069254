package tadpole.ui.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static tadpole.ui.source.EditHistory.Direction.REDO;
import static tadpole.ui.source.EditHistory.Direction.UNDO;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.SourceFile;
import tadpole.ui.common.Notice;
import tadpole.ui.document.TextEdit;

class UndoTest {
    @TempDir
    Path folder;

    private Desk desk;
    private Path hall;
    private Path cave;
    private EditedFile front;

    @BeforeEach
    void open() throws IOException {
        desk = new Desk(folder);
        hall = Files.writeString(folder.resolve("hall.t"), "lamp\n");
        cave = Files.writeString(folder.resolve("cave.t"), "lamp é\r\nlamp\r\n", ISO_8859_1);
        front = desk.open(hall);
    }

    @Test
    void typingIsTakenBackAWordAtATime() {
        for (char key : "an old ".toCharArray()) {
            int caret = front.text().indexOf("lamp");
            front.type(new TextEdit(caret, caret, String.valueOf(key)));
        }
        front.type(new TextEdit(6, 7, ""));
        front.type(new TextEdit(5, 6, ""));
        List<String> texts = new ArrayList<>();
        while (front.move(UNDO).isPresent()) {
            texts.add(front.text());
        }
        assertThat(texts).containsExactly("an old lamp\n", "an oldlamp\n", "anlamp\n", "lamp\n");
        assertThat(front.move(REDO)).hasValue(2);
    }

    @Test
    void aChangeToSeveralFilesKeepsTheirBytesAndIsOneStep() {
        renameLamp("lamp\n");
        assertThat(desk.model.saveAll()).isCompletedWithValue(true);
        assertThat(cave).hasBinaryContent("torch é\r\ntorch\r\n".getBytes(ISO_8859_1));
        front.move(UNDO);
        assertThat(desk.model.unsavedTexts().values()).containsExactlyInAnyOrder("lamp\n", "lamp é\nlamp\n");
        desk.open(cave).move(REDO);
        assertThat(desk.model.unsavedTexts()).isEmpty();
    }

    @Test
    void nothingChangesIfOneFileIsNotAsItWas() {
        renameLamp("lump\n");
        assertThat(desk.model.unsavedTexts()).isEmpty();
        assertThat(notice().text()).startsWith("Nothing was changed, because hall.t");
    }

    @Test
    void undoAsksBeforeItLeavesAFileBehind() {
        renameLamp("lamp\n");
        EditedFile other = desk.open(cave);
        other.type(new TextEdit(0, 0, "x"));
        assertThat(front.move(UNDO)).isEmpty();
        assertThat(notice().text()).contains("cave.t");
        desk.game.notices.remedy(notice());
        assertThat(front.text()).isEqualTo("lamp\n");
        other.move(UNDO);
        other.move(UNDO);
        assertThat(other.isUnsaved()).isFalse();
    }

    @Test
    void breakpointsGoWithLinesThatAreMovedAndComeBackWithUndo() {
        List<Integer> lines = new ArrayList<>(List.of(1, 2, 3, 4));
        front.edit(new TextEdit(0, 4, "a\nb\nc\nd"));
        desk.model.hooks().whenLinesMove((file, move) -> lines.replaceAll(move::applyAsInt));
        front.edit(new TextEdit(0, 5, "b\nc\na"));
        assertThat(lines).containsExactly(3, 1, 2, 4);
        front.move(UNDO);
        assertThat(lines).containsExactly(1, 2, 3, 4);
    }

    private void renameLamp(String hallWas) {
        var first = new TextEdit(0, 4, "torch");
        desk.model.change(
                List.of(
                        new FileEdits(
                                new SourceFile(cave.toString()),
                                "lamp é\nlamp\n",
                                List.of(first, new TextEdit(7, 11, "torch"))),
                        new FileEdits(new SourceFile(hall.toString()), hallWas, List.of(first))),
                made -> {});
    }

    private Notice notice() {
        return desk.game.notices.shown().get(desk.game.notices.shown().size() - 1);
    }
}
