package tadpole.vm.make.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tadpole.vm.make.Workspace;

/** Library folders make one tree, whatever each is called. */
class LibraryOverlayTest {
    private final Path root;
    private final Workspace workspace;

    LibraryOverlayTest(@TempDir Path root) {
        this.root = root;
        workspace = new Workspace(root);
    }

    private Path write(String name, String text) {
        return workspace.write("../" + name, text);
    }

    private Project read(String text, String... libraryFolders) {
        List<Path> folders = Stream.of(libraryFolders).map(root::resolve).toList();
        return Project.read(
                workspace.write("game.t3m", "-nodef " + text),
                workspace.environment().searchingFirst(folders));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Kit", "kit", "kit-1.6", "download"})
    void aLibrarysOwnFolderServesPathsThatBeginWithItsName(String folder) {
        write(folder + "/Kit.tl", "");
        Path extra = write(folder + "/extras/extra.t", "");
        assertThat(read("-source Kit/extras/extra", folder).sources()).containsExactly(extra);
    }

    @Test
    void soDoesThatOfALibraryWhichTheProjectReachesItself() {
        write("near/kit/kit.tl", "");
        Path extra = write("near/kit/extras/extra.t", "");
        assertThat(read("-lib ../near/kit/kit -source kit/extras/extra").sources())
                .containsExactly(extra);
    }

    @Test
    void anExtensionWithoutAListIsKnownByItsFolderAndSource() {
        Path talk = write("kit-talk/talk.t", "");
        Path verbs = write("kit-talk/verbs.t", "");
        assertThat(read("-source talk/talk -source talk/verbs", "kit-talk").sources())
                .containsExactly(talk, verbs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lib/misc", "rooms/misc", "kit/typo/misc"})
    void aMissingFileOfTheAuthorsIsNotTakenFromALibrary(String name) {
        write("lib/kit.tl", "");
        write("lib/rooms.t", "");
        write("lib/misc.t", "");
        assertThat(read("-source " + name, "lib").problems().toString()).contains("cannot find the source file");
    }

    @ParameterizedTest
    @CsvSource({"addon, addon/kit/xx", "addon/kit, addon/kit/xx", "words, words", "words, words/lib/xx"})
    void aLanguageIsLaidOverALibrary(String named, String folder) {
        write("stock/kit/kit.tl", "source: core\nlibrary: xx/xx");
        Path core = write("stock/kit/core.t", "");
        write(folder + "/xx.tl", "source: words");
        Path words = write(folder + "/words.t", "");
        Path more = write(folder + "/more.t", "");
        Project project = read("-lib kit/kit -source kit/xx/more", "stock", named);
        assertThat(project.problems()).isEmpty();
        assertThat(project.sources()).containsExactly(core, words, more);
        assertThat(project.sources().stream().map(project.sourceNames()::of))
                .containsExactly("kit/core.t", "kit/xx/words.t", "kit/xx/more.t");
    }

    @Test
    void anOverlaySuppliesOnlyWhatTheLibraryLacks() {
        write("stock/kit/kit.tl", "source: core\nsource: added\nresource: art\nresource: tune.mid");
        Path core = write("stock/kit/core.t", "");
        write("stock/kit/art/a.png", "");
        write("addon/kit/core.t", "");
        Path added = write("addon/kit/added.t", "");
        write("addon/kit/art/b.png", "");
        write("addon/kit/tune.mid", "");
        Project project = read("-lib kit/kit", "addon", "stock");

        assertThat(project.sources()).containsExactly(core, added);
        assertThat(project.includeFolders()).containsSubsequence(root.resolve("stock/kit"), root.resolve("addon/kit"));
        assertThat(project.resources().stream().map(request -> request.base().resolve(request.path())))
                .containsExactly(
                        root.resolve("stock/kit/art"),
                        root.resolve("addon/kit/art"),
                        root.resolve("addon/kit/tune.mid"));
    }

    @Test
    void anotherVersionOfALibraryIsNotMixedIn() {
        for (String version : List.of("new", "old")) {
            write(version + "/kit/kit.tl", "resource: art");
            write(version + "/kit/kit.h", "");
            write(version + "/kit/art/" + version + ".png", "");
        }
        Project project = read("-lib kit/kit", "new", "old");
        assertThat(project.includeFolders()).doesNotContain(root.resolve("old/kit"));
        assertThat(project.resources()).extracting(ResourceRequest::base).containsExactly(root.resolve("new/kit"));
    }

    @Test
    void theUsersLibraryFoldersComeBeforeTheSystemsEvenIfTheProjectNamesThat() {
        Path mine = write("mine/tool.t", "");
        write("system/tool.t", "");
        Map<String, String> variables = Map.of(
                "T3_USERLIBDIR",
                root.resolve("none") + File.pathSeparator + root.resolve("mine"),
                "T3_LIBDIR",
                root.resolve("system").toString());
        for (String option : List.of("", "-FL ../system")) {
            Path file = workspace.write("game.t3m", option + " -nodef -source tool");
            assertThat(Project.read(file, Environment.of("Linux", variables, root, List.of()))
                            .sources())
                    .containsExactly(mine);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"C%3A/Games/Cellar", "/home/nobody/cellar", "../Cellar"})
    void foldersFromAnotherMachineFallBackToTheProjects(String home) {
        Path source = workspace.write("src/cave.t", "");
        workspace.write("inc/cave.h", "");
        assertThat(read("-I " + home + " -source src/cave").includeFolders()).startsWith(workspace.path(""));
        Project project = read("-I " + home + "/inc -Fs " + home + "/src -source cave");
        assertThat(project.includeFolders()).startsWith(workspace.path("inc"), workspace.path(""));
        assertThat(project.sources()).containsExactly(source);
    }

    @Test
    void theAuthorsFilesAreToldFromLibraries() {
        List<Path> own = List.of(
                workspace.write("cave.t", ""),
                workspace.write("src/parts.tl", "source: rooms"),
                workspace.write("src/rooms.t", ""),
                workspace.write("src/_main.t", ""),
                write("common/tools.t", ""));
        List<Path> shared = List.of(
                write("kit/kit.tl", "source: core"),
                write("kit/core.t", ""),
                write("kit/extras/extra.t", ""),
                write("loose.t", ""),
                write("shelf/rope.t", ""),
                workspace.write("copy/advlite.h", ""),
                workspace.write("copy/adv3Lite.tl", ""));
        Project project = read(
                "-source cave -lib src/parts -source ../common/tools -lib ../kit/kit -source ../kit/extras/extra"
                        + " -source loose -source ../shelf/rope -lib copy/adv3Lite",
                "",
                "shelf");
        assertThat(project.problems()).isEmpty();
        assertThat(own).noneMatch(project.ownership()::isLibraryFile);
        assertThat(shared).allMatch(project.ownership()::isLibraryFile);
    }
}
