package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.ui.session.FakeGame;
import tadpole.ui.settings.SettingsFile;

class WorkbenchTest {
    @TempDir
    Path disk;

    @Test
    void opensTheGameAskedForOrTheLastOneOrTheSample() throws IOException {
        Path cave = Files.createFile(disk.resolve("cave.t3"));
        assertThat(gameOpenedFor(null)).isEqualTo(sample());
        assertThat(gameOpenedFor(cave)).isEqualTo(cave);
        assertThat(gameOpenedFor(null)).isEqualTo(cave);
        Files.delete(cave);
        assertThat(gameOpenedFor(null)).isEqualTo(sample());
    }

    private Path sample() {
        return disk.resolve("sample.t3");
    }

    private Path gameOpenedFor(Path requested) {
        var services = new Services(
                new FakeGame()::open,
                new SettingsFile(disk.resolve("settings")),
                List::of,
                null,
                FakeGame.ONE_THREAD,
                null,
                Runnable::run);
        try (var workbench = new Workbench(services)) {
            workbench.settings().load(() -> workbench.opener().begin(Optional.ofNullable(requested), sample()));
            return workbench.session().game().getValue().orElseThrow().image();
        }
    }
}
