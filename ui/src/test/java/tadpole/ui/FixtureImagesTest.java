package tadpole.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests' images are committed, since t3make may be absent. An edit to a source alone would then test nothing. */
class FixtureImagesTest {
    private static final String ADVICE = """
            These images were not built from the sources that are beside them now, or have no digest yet.
            Rebuild each in its folder with the t3make command at the top of its source, or else that in prelude.h.
            Then record the digests:
              mvn -Dquick -pl ui -am test -Dtest=FixtureImagesTest -Dsurefire.failIfNoSpecifiedTests=false -DrecordFixtures
            """;

    private static List<Path> foldersWithImages() throws IOException {
        List<Path> folders = new ArrayList<>();
        try (Stream<Path> machine = Files.list(Path.of("../vm"))) {
            for (Path module : Stream.concat(machine, Stream.of(Path.of("../debugger"), Path.of("../ui")))
                    .toList()) {
                Path resources = module.resolve("src/test/resources");
                if (Files.isDirectory(resources)) {
                    try (Stream<Path> files = Files.walk(resources)) {
                        files.filter(FixtureDigests::isImage)
                                .map(Path::getParent)
                                .distinct()
                                .forEach(folders::add);
                    }
                }
            }
        }
        return folders;
    }

    @Test
    void noImageIsStale() throws IOException {
        List<Path> folders = foldersWithImages();
        List<Path> stale = new ArrayList<>();
        for (Path folder : folders) {
            FixtureDigests digests = new FixtureDigests(folder);
            if (System.getProperty("recordFixtures") != null) {
                digests.record();
            }
            stale.addAll(digests.staleImages());
        }
        assertThat(folders).isNotEmpty();
        assertThat(stale).as(ADVICE).isEmpty();
    }

    @Test
    void anImageIsStaleWithoutADigestOrOnceAnyOfItsInputsChanges(@TempDir Path folder) throws IOException {
        Path image = Files.writeString(folder.resolve("game-release.t3"), "");
        Files.writeString(folder.resolve("game.t"), "/* t3make game.t more.t -res dot.png */\n#include \"outer.h\"\n");
        Files.writeString(folder.resolve("outer.h"), "#include \"inner.h\"\n");
        for (String name : List.of("inner.h", "more.t", "dot.png")) {
            Files.writeString(folder.resolve(name), "");
        }
        FixtureDigests digests = new FixtureDigests(folder);

        for (String name : List.of("inner.h", "more.t", "dot.png", "outer.h", "game.t")) {
            assertThat(digests.staleImages()).containsExactly(image);
            digests.record();
            assertThat(digests.staleImages()).isEmpty();
            Files.writeString(folder.resolve(name), "changed");
        }
        assertThat(digests.staleImages()).containsExactly(image);
    }
}
