package tadpole.ui.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;

class NewProjectTest {
    @TempDir
    Path disk;

    @Test
    void aPlainProjectBuildsCleanlyWhateverItsTitle() throws IOException {
        Path file = create("Tom's <<Cave>> \\ $1 @NAME@", Starter.PLAIN);
        assertThat(file).isEqualTo(disk.resolve("toms-cave-1-name/toms-cave-1-name.t3m"));
        assertThat(new Builder()
                        .build(read(file).project(), BuildMode.DEBUG, BuildListener.NONE)
                        .diagnostics())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aNewFileIsListedAndIncludesItsProjectsLibrary(Starter starter) throws IOException {
        Path file = create("Cave", starter);
        new NewFile(" rooms/cellar ").addTo(read(file));
        Path cellar = file.resolveSibling("rooms/cellar.t");
        assertThat(read(file).sources()).contains(cellar);
        assertThat(cellar).content().contains(starter.includes());
        assertThatIOException().isThrownBy(() -> new NewFile("cave").addTo(read(file)));
    }

    @Test
    void theTreeHasOwnFilesAndThenLibraries() throws IOException {
        Path file = create("Cave", Starter.ADV3LITE);
        new NewFile("macros.h").addTo(read(file));
        assertThat(ProjectEntry.of(read(file), List.of()))
                .extracting(ProjectEntry::label)
                .containsExactly("cave.t3m", "cave.t", "macros.h", "adv3Lite (not found)", "system");
    }

    @Test
    void aFolderThatIsInUseIsLeftAlone() throws IOException {
        Path story = Files.writeString(create("Cave", Starter.PLAIN).resolveSibling("cave.t"), "mine");
        assertThatIOException().isThrownBy(() -> create("cave", Starter.ADV3)).withMessageContaining("already");
        assertThat(story).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "../cave", "/cave", "rooms/", "what?"})
    void someNamesAreRefused(String name) {
        assertThat(new NewFile(name).mistake()).isPresent();
    }

    private Path create(String title, Starter starter) throws IOException {
        return new NewProject(title, "", disk.toString(), starter).create();
    }

    private ProjectView read(Path file) {
        return ProjectView.read(file, Environment.isolated(disk.resolve("cache"), List.of()));
    }
}
