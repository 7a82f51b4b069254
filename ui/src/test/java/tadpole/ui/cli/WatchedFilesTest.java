package tadpole.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedFilesTest {
    private final WatchedFiles files = new WatchedFiles();

    @TempDir
    Path folder;

    @Test
    void aFileIsSeenToComeAndGoButNotWhenTheRunWritesIt() throws IOException {
        Path file = folder.resolve("play.txt");
        files.add(file);
        assertThat(files.takeChange()).isEmpty();
        Files.writeString(file, "one");
        assertThat(files.takeChange()).contains("play.txt");
        Files.writeString(file, "three");
        files.accept(file);
        assertThat(files.takeChange()).isEmpty();
        Files.delete(file);
        assertThat(files.takeChange()).contains("play.txt");
    }

    @Test
    void aSaveIsSeenThoughTheDisksClockHasNotMoved() throws IOException {
        // A little ahead, which leaves a slow machine more time before the file counts as old.
        FileTime time = FileTime.from(Instant.now().plusSeconds(2));
        Path file = Files.setLastModifiedTime(Files.writeString(folder.resolve("cave.t"), "one"), time);
        files.add(file);
        Files.setLastModifiedTime(Files.writeString(file, "two"), time);
        assertThat(files.takeChange()).contains("cave.t");
    }
}
