package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(0);

    @Test
    void aBuildPrunesIdleProjectsButKeepsTheirSavedGames(@TempDir Path root) throws IOException {
        var workspace = new Workspace(root);
        workspace.write("cave.t", "main(args) {}");
        Path recent = workspace.write("../cache/builds/recent/obj/a.tpo", "");
        workspace.write("../cache/builds/idle/obj/a.tpo", "");
        workspace.write("../cache/builds/idle/debug/a.t3", "");
        Path image = workspace.write("../cache/builds/played/release/a.t3", "");
        Path save = workspace.write("../cache/builds/played/files/a.t3v", "");
        Path idle = Files.setLastModifiedTime(root.resolve("cache/builds/idle"), LONG_AGO);
        Files.setLastModifiedTime(root.resolve("cache/builds/played"), LONG_AGO);

        workspace.make("cave.t");

        assertThat(idle).doesNotExist();
        assertThat(image).doesNotExist();
        assertThat(save).exists();
        assertThat(recent).exists();
    }

    @Test
    void anUpToDateBuildCountsAsUse(@TempDir Path root) throws IOException {
        var workspace = new Workspace(root);
        workspace.write("cave.t", "main(args) {}");
        workspace.write("lamp.t", "main(args) {}");
        workspace.make("cave.t");
        BuildCache cache = BuildCache.of(workspace.commandLine("cave.t"));
        Files.setLastModifiedTime(cache.folder(), LONG_AGO);

        assertThat(workspace.make("cave.t").outcome()).isEqualTo(BuildResult.Outcome.UP_TO_DATE);
        workspace.make("lamp.t");

        assertThat(cache.objectFolder()).isNotEmptyDirectory();
    }
}
