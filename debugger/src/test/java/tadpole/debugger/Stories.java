package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import tadpole.debugger.story.Library;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/**
 * Builds stories against the real libraries, which are no part of Tadpole. {@code -Dtadpole.libraries=FOLDERS} names the
 * folders that hold {@code adv3} and {@code adv3Lite}; without a library, the tests that need it are skipped.
 */
final class Stories {
    private static final String PROPERTY = "tadpole.libraries";

    /** Shared by the tests, so that a library is compiled once. */
    private static final Path CACHE = Path.of("target", "story-cache").toAbsolutePath();

    private Stories() {}

    /** Builds our story for a library. The two have the same things and markers. */
    static Path build(Library library, Path folder) throws IOException {
        String name = library.title().toLowerCase(Locale.ROOT) + ".t";
        return build(library, Files.readString(Path.of("src/test/resources/stories", name)), folder);
    }

    static Path build(Library library, String source, Path folder) throws IOException {
        String name = library.title() + "/" + library.title();
        List<Path> folders = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty(PROPERTY, ""))
                .filter(entry -> !entry.isBlank())
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
        assumeTrue(
                folders.stream()
                        .anyMatch(place -> Files.exists(place.resolve(name + ".tl"))
                                || Files.exists(place.resolve("lib/" + name + ".tl"))),
                "-D" + PROPERTY + " names no folder that holds " + library.title());
        String language = library == Library.ADV3 ? "-D LANGUAGE=en_us -D MESSAGESTYLE=neu" : "-D LANGUAGE=english";
        return make(source, language + " -lib system -lib " + name, folders, folder);
    }

    /** On the system library alone, so this is never skipped. */
    static Path buildAlone(String source, Path folder) throws IOException {
        return make(source, "-lib system", List.of(), folder);
    }

    private static Path make(String source, String options, List<Path> folders, Path folder) throws IOException {
        Files.writeString(folder.resolve("story.t"), source);
        String words = "-d -pre " + options + " -source story -o story.t3";
        var project = Project.fromCommandLine(List.of(words.split(" ")), folder, Environment.isolated(CACHE, folders));
        BuildResult result = new Builder().build(project, BuildMode.AS_CONFIGURED, BuildListener.NONE);
        assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
        return result.image();
    }

    /** Waiting at its first prompt. The launch must be of an image that {@link #build} made. */
    static DebugFixture atPrompt(Launch launch) {
        var game = new DebugFixture(
                launch, new SourceFile(launch.image().resolveSibling("story.t").toString()));
        game.session.start(false);
        game.outputAtPrompt();
        return game;
    }
}
