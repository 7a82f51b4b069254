package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** Builds forking.t. */
final class ForkingGame {

    private ForkingGame() {}

    static Path build(Path folder) throws IOException {
        return build(folder, "forking");
    }

    /** Builds another fixture in the same way. */
    static Path build(Path folder, String name) throws IOException {
        Files.copy(Path.of("src/test/resources/fixtures", name + ".t"), folder.resolve(name + ".t"));
        var words = List.of("-d", "-pre", "-lib", "system", "-source", "dynfunc", "-source", name, "-o", name + ".t3");
        var project = Project.fromCommandLine(words, folder, Environment.isolated(folder.resolve("cache"), List.of()));
        BuildResult result = new Builder().build(project, BuildMode.AS_CONFIGURED, BuildListener.NONE);
        assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
        return result.image();
    }

    /** The launch must be of an image that {@link #build} made. */
    static DebugFixture open(Launch launch) {
        return new DebugFixture(
                launch,
                new SourceFile(launch.image().resolveSibling("forking.t").toString()));
    }
}
