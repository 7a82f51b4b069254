package tadpole.vm.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeFilesTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    private final Path folder;

    SafeFilesTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private String[] names() {
        return folder.toFile().list();
    }

    @Test
    void aFailureHalfwayLeavesTheOldContentsAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "old");
        assertThatIOException()
                .isThrownBy(() -> SafeFiles.replace(file, out -> {
                    out.write(NEW);
                    throw new IOException("No space left on device");
                }));
        assertThat(file).hasContent("old");
        assertThat(names()).containsExactly("notes");
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 2_000_000})
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsAreKept(int oldSize) throws IOException {
        Path file = Files.write(folder.resolve("notes"), new byte[oldSize]);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("notes"));
        SafeFiles.replace(link, NEW);

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rwxr-----"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNameOfOurOwnChoosingNeverLeadsThroughALink() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "old");
        SafeFiles.replaceWithoutFollowing(Files.createSymbolicLink(folder.resolve("blessed"), file), NEW);
        SafeFiles.replaceCached(Files.createSymbolicLink(folder.resolve("cached"), file), NEW);

        assertThat(file).hasContent("old");
        assertThat(folder.resolve("blessed")).hasContent("new");
        assertThat(folder.resolve("cached")).hasContent("new");
    }

    @Test
    void aSweepSparesThisProcessesDraft() throws IOException {
        SafeFiles.replace(folder.resolve("notes"), out -> {
            Drafts.sweep(folder);
            out.write(NEW);
        });
        assertThat(folder.resolve("notes")).hasContent("new");
    }

    @Test
    void oldUnlockedDraftsGoButNotTheUsersFiles() throws IOException {
        List<String> kept = new ArrayList<>(List.of(".tadpole-notes", ".tadpole-cafe", ".tadpole-a-b.tmp", "a.tmp"));
        for (String name : kept) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), FileTime.fromMillis(0));
        }
        for (String name : List.of(".tadpole-9f3a61c07be2d514", ".tadpole-3b241101-e2bb-4255-8caf-4136c566a962")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), FileTime.fromMillis(0));
        }
        Files.createFile(folder.resolve(".tadpole-9f3a61c07be2d515"));
        kept.add(".tadpole-9f3a61c07be2d515");
        Drafts.sweep(folder);

        assertThat(names()).containsExactlyInAnyOrderElementsOf(kept);
    }

    @Test
    void anotherProcessesFilesGoOnlyOnceItHasBeenKilled() throws IOException, InterruptedException {
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        SlowWriter.class.getName(),
                        folder.toString())
                .start();
        try {
            assertThat(writer.getInputStream().read()).isEqualTo('!');
            sweepBothKinds();
            assertThat(names()).as("a draft, a scratch folder and its lock").hasSize(3);
        } finally {
            writer.destroyForcibly().waitFor();
        }
        sweepBothKinds();
        assertThat(names()).isEmpty();
    }

    private void sweepBothKinds() throws IOException {
        Drafts.sweep(folder);
        ScratchFolder.createIn(folder).close();
    }

    /** Stays in the middle of its work. */
    static final class SlowWriter {
        private SlowWriter() {}

        public static void main(String[] arguments) throws IOException {
            Path folder = Path.of(arguments[0]);
            Files.createFile(ScratchFolder.createIn(folder).path().resolve("temporary"));
            SafeFiles.replace(folder.resolve("game.t3"), out -> {
                System.out.println("!");
                out.write(System.in.read());
            });
        }
    }
}
