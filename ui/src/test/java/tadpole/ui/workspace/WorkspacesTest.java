package tadpole.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tadpole.ui.common.Notices;
import tadpole.ui.contribution.SavedState;
import tadpole.ui.session.FakeGame;

class WorkspacesTest {
    private static final Path CAVE = Path.of("games", "cave.t3m");

    private final Notices notices = new Notices();
    private List<Map<String, String>> marks = List.of();

    @TempDir
    Path folder;

    @Test
    void eachProjectGetsItsOwnRowsBackInOrder() {
        List<Map<String, String>> rows = IntStream.range(0, 12)
                .mapToObj(line -> Map.of("line", String.valueOf(line), "a.note", " x = 'é'\n# \\"))
                .toList();
        Workspaces workspaces = open(CAVE);
        marks = rows;
        workspaces.leave();

        open(Path.of("elsewhere", "cave.t3m"));
        assertThat(marks).isEmpty();
        open(CAVE);
        assertThat(marks).isEqualTo(rows);
        assertThat(notices.shown()).isEmpty();
    }

    @Test
    void theRowsOfAnUnknownFeatureAreKept() throws IOException {
        Files.writeString(file(), "version=1\nother.1.colour=red\n");
        Workspaces workspaces = open(CAVE);
        marks = List.of(Map.of("line", "3"));
        workspaces.save();
        assertThat(file()).content().contains("other.1.colour=red", "marks.1.line=3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "version=2", "version=1\nmarks=3", "version=1\nmarks.x.line=3", "version=1\nmarks.1.line=x"})
    void aDamagedFileIsSetAside(String content) throws IOException {
        Files.writeString(file(), content);
        open(CAVE);
        assertThat(marks).isEmpty();
        assertThat(Path.of(file() + ".unreadable")).hasContent(content);
        assertThat(notices.shown()).singleElement().asString().contains(file().toString(), ".unreadable");
    }

    private Path file() {
        return new WorkspaceFile(folder, CAVE).path();
    }

    private Workspaces open(Path project) {
        var workspaces = new Workspaces(folder, FakeGame.ONE_THREAD, notices);
        workspaces.remember("marks", new SavedState(() -> marks, rows -> {
            marks = rows;
            rows.forEach(row -> assertThat(Integer.parseInt(row.get("line"))).isNotNegative());
        }));
        workspaces.read(project, workspaces::enter);
        return workspaces;
    }
}
