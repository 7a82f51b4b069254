package tadpole.debugger.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;

class SourceLocatorTest {
    @TempDir
    Path disk;

    @Test
    void prefersTheRecordedPath() throws IOException {
        Path original = create("built/here/lamp.t");
        create("home/games/cave/lamp.t");
        assertThat(find(List.of(), original.toString())).contains(original);
    }

    @Test
    void takesARelativePathFromTheImagesFolder() throws IOException {
        Path shared = create("home/games/Shared/Lamp.t");
        assertThat(find(List.of(), "..\\shared\\lamp.t")).contains(shared);
    }

    @Test
    void findsTheSourceOfAnImageThatWasBuiltIntoASubfolder() throws IOException {
        Path source = create("home/games/src/lamp.t");
        assertThat(find(List.of(), "src/lamp.t")).contains(source);
    }

    @Test
    void looksBesideTheImageForAWindowsPathInTheWrongCase() throws IOException {
        Path beside = create("home/games/cave/lamp.t");
        assertThat(find(List.of(), "C:\\Users\\Author\\Story\\LAMP.T", "C:\\Users\\Author\\Story\\lost.t"))
                .contains(beside);
    }

    @Test
    void choosesTheLibraryWhosePathEndsMostAlike() throws IOException {
        Path adv3 = create("opt/lib/adv3/thing.t");
        Path lite = create("usr/extensions/adv3lite/thing.t");
        List<Path> folders = List.of(adv3.getParent(), lite.getParent());
        assertThat(find(folders, "D:\\tads\\adv3Lite\\thing.t")).contains(lite);
        assertThat(find(folders, "/elsewhere/lib/adv3/thing.t")).contains(adv3);
    }

    @Test
    void doesNotPassOffAnotherLibrarysFileOfTheSameName() throws IOException {
        Path adv3 = create("opt/lib/adv3/thing.t").getParent();
        assertThat(find(List.of(adv3), "/tads/adv3Lite/thing.t", "/tads/adv3Lite/doer.t"))
                .isEmpty();
        assertThat(SourceLocator.findIn(adv3, new SourceFile("/tads/adv3Lite/thing.t")))
                .isPresent();
    }

    @Test
    void recognisesARenamedLibraryByItsContents() throws IOException {
        Path thing = create("opt/lite-master/thing.t");
        create("opt/lite-master/doer.t");
        assertThat(find(List.of(thing.getParent()), "/tads/adv3Lite/thing.t", "/tads/adv3Lite/doer.t"))
                .contains(thing);
    }

    @Test
    void oneNamedFolderLeadsToTheRestOfItsInstallation() throws IOException {
        Path adv3 = create("opt/tads/lib/adv3/thing.t").getParent();
        Path header = create("opt/tads/include/tads.h");
        assertThat(find(List.of(adv3), "C:\\TADS 3\\include\\tads.h")).contains(header);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/", "..", "lost.t", "/bad\0name/lamp.t"})
    void findsNothingForAPathThatLeadsNowhere(String recorded) {
        assertThat(find(List.of(disk.resolve("absent")), recorded)).isEmpty();
    }

    @Test
    void libraryFoldersBeginWithThoseThatTheEnvironmentNames() throws IOException {
        Path library = create("lib/a.t").getParent();
        Path headers = create("inc/a.h").getParent();
        Path installed = create("prefix/share/frobtads/tads3/lib/a.t").getParent();
        Map<String, String> environment = Map.of(
                "T3_LIBDIR", disk.resolve("absent") + File.pathSeparator + library,
                "T3_INCDIR", headers.toString(),
                "PATH", disk.resolve("prefix/bin").toString());
        assertThat(LibraryFolders.of(environment, disk.toString()))
                .startsWith(library, headers)
                .contains(installed);
    }

    /** Looks for the first of a game's recorded paths. */
    private Optional<Path> find(List<Path> folders, String... recorded) {
        List<SourceFile> sources = Stream.of(recorded).map(SourceFile::new).toList();
        return new SourceLocator(new GameInfo(disk.resolve("home/games/cave/cave.t3"), sources), folders)
                .find(sources.get(0));
    }

    private Path create(String name) throws IOException {
        Files.createDirectories(disk.resolve("home/games/cave"));
        Path file = disk.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.createFile(file);
    }
}
