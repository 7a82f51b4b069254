package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** Builds parlour.t. */
final class ParlourGame {
    private ParlourGame() {}

    static Path build(Path folder) throws IOException {
        Files.copy(Path.of("src/test/resources/fixtures/parlour.t"), folder.resolve("parlour.t"));
        return rebuild(folder);
    }

    static Path rebuild(Path folder) {
        var words = List.of("-d", "-pre", "-lib", "system", "-source", "parlour", "-o", "parlour.t3");
        var project = Project.fromCommandLine(words, folder, Environment.isolated(folder.resolve("cache"), List.of()));
        BuildResult result = new Builder().build(project, BuildMode.AS_CONFIGURED, BuildListener.NONE);
        assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
        return result.image();
    }

    /** A copy of the image in which no reader knows the outline's block, as if an earlier Tadpole had built it. */
    static Path withoutOutline(Path image) throws IOException {
        String bytes = Files.readString(image, StandardCharsets.ISO_8859_1);
        assertThat(bytes).containsOnlyOnce("TOL1");
        return Files.writeString(
                image.resolveSibling("earlier.t3"), bytes.replace("TOL1", "TOL0"), StandardCharsets.ISO_8859_1);
    }

    static DebugFixture atPrompt(Path image) {
        var game = new DebugFixture(
                Launch.of(image),
                new SourceFile(image.resolveSibling("parlour.t").toString()));
        game.session.start(false);
        game.outputAtPrompt();
        return game;
    }
}
