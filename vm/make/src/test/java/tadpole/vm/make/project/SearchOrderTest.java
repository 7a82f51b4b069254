package tadpole.vm.make.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.make.Workspace;

class SearchOrderTest {
    @Test
    void goesFromTheProjectToTheBundledLibrary(@TempDir Path root) throws IOException {
        var workspace = new Workspace(root);
        String installed = "usr/share/frobtads/tads3";
        workspace.write("usr/bin/t3make", "");
        Map<String, String> variables = Map.of(
                "T3_LIBDIR", workspace.path("variable").toString(),
                "T3_INCDIR", workspace.path("headers").toString(),
                "PATH", workspace.path("usr/bin").toString());
        List<Path> copies = List.of("option", "variable", "settings/lib", installed + "/lib").stream()
                .map(folder -> workspace.write(folder + "/tok.t", ""))
                .toList();
        List.of("option", "settings/include", installed + "/include")
                .forEach(folder -> workspace.write(folder + "/tads.h", ""));
        Environment environment = Environment.of("Linux", variables, root, List.of(workspace.path("settings")));
        Path file = workspace.write("game.t3m", "-nodef -FL option -FI option -source tok");

        assertThat(Project.read(file, environment).includeFolders())
                .hasSize(5)
                .startsWith(
                        workspace.path("option"),
                        workspace.path("headers"),
                        workspace.path("settings/include"),
                        workspace.path(installed + "/include").toRealPath());
        for (Path copy : copies) {
            assertThat(Project.read(file, environment).sources().get(0).toRealPath())
                    .isEqualTo(copy.toRealPath());
            Files.delete(copy);
        }
        assertThat(Project.read(file, environment).sources().get(0)).startsWith(root.resolve(".cache/tadpole"));
    }

    @Test
    void aChangedFileOfTheBundledLibraryIsPutBack(@TempDir Path cache) throws IOException {
        Path header = BundledLibrary.unpack(cache).resolve("include/tads.h");
        String original = Files.readString(header);
        Files.writeString(header, "edited");
        BundledLibrary.unpack(cache);
        assertThat(header).hasContent(original);
    }
}
