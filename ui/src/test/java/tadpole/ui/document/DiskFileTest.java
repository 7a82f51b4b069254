package tadpole.ui.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DiskFileTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingFollowsLinksKeepsPermissionsAndLeavesNothingBehind() throws IOException {
        Path real = Files.writeString(folder.resolve("real.t"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.t"), real.getFileName());
        var file = new DiskFile(link, UTF_8);
        file.save("new", file.look().outsideChanges());
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rwxr-----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real.t", "link.t");
    }

    @Test
    void anOutsideChangeOfTheSameSizeAndTimeIsNotOverwritten() throws IOException {
        Path path = Files.writeString(folder.resolve("a.t"), "one");
        var file = new DiskFile(path, UTF_8);
        int known = file.look().outsideChanges();
        FileTime time = Files.getLastModifiedTime(path);
        Files.setLastModifiedTime(Files.writeString(path, "two"), time);
        assertThat(file.save("mine", known).text()).isEqualTo("two");
        assertThat(path).hasContent("two");
    }

    @Test
    void theBundledLibraryCannotBeSaved() throws IOException {
        Path header = Files.writeString(
                Files.createDirectories(folder.resolve("system-1f/include")).resolve("tads.h"), "x");
        var file = new DiskFile(header, UTF_8);
        DiskFile.Snapshot read = file.look();
        assertThat(read.access()).isEqualTo(DiskFile.Access.BUNDLED);
        assertThatThrownBy(() -> file.save("y", read.outsideChanges())).hasMessage("the file is read-only");
    }
}
