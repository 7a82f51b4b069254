package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tadpole.vm.make.BuildResult.Outcome;
import tadpole.vm.make.project.FileNames;

class IncrementalBuildTest {
    private Workspace workspace;
    private final Builder kept = new Builder();

    @BeforeEach
    void writeProject(@TempDir Path root) {
        workspace = new Workspace(root);
        workspace.write("game.t3m", "-Fo obj -I first -I second -source main -source lamp");
        workspace.write("main.t", "#include <tads.h>\nmain(args) { \"<<lamp.name>> <<fuel()>>\"; }");
        workspace.write("lamp.t", "#include <fuel.h>\nlamp: object name = 'brass';\nfuel() { return FUEL; }");
        workspace.write("second/fuel.h", "#define FUEL 3");
    }

    private BuildResult build(boolean inOneProcess) {
        return (inOneProcess ? kept : new Builder())
                .build(workspace.commandLine("game.t3m"), BuildMode.AS_CONFIGURED, BuildListener.NONE);
    }

    private static List<String> compiled(BuildResult result) {
        return result.compiled().stream().map(FileNames::nameOf).toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void compilesOnlyWhatChanged(boolean inOneProcess) {
        assertThat(compiled(build(inOneProcess))).containsExactly("_main.t", "main.t", "lamp.t");
        assertThat(build(inOneProcess).outcome()).isEqualTo(Outcome.UP_TO_DATE);

        workspace.write("second/fuel.h", "#define FUEL 4");
        BuildResult result = build(inOneProcess);
        assertThat(compiled(result)).containsExactly("lamp.t");
        assertThat(Player.play(result)).isEqualToIgnoringNewLines("brass 4");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noticesAHeaderThatHidesAnother(boolean inOneProcess) {
        workspace.write("first/unused.h", "");
        build(inOneProcess);
        workspace.write("first/fuel.h", "#define FUEL 9");
        assertThat(Player.play(build(inOneProcess))).isEqualToIgnoringNewLines("brass 9");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void recompilesAModuleWhoseSymbolsWentAway(boolean inOneProcess) {
        build(inOneProcess);
        workspace.write("lamp.t", "lamp: object name = 'brass';\nfuel(level) { return level; }");
        BuildResult result = build(inOneProcess);
        assertThat(result.outcome()).isEqualTo(Outcome.FAILED);
        assertThat(result.diagnostics()).anyMatch(each -> each.range().file().endsWith("main.t"));
    }

    @Test
    void noticesAnEditThatKeepsTheSizeAndTime() throws IOException {
        build(true);
        FileTime time = Files.getLastModifiedTime(workspace.path("second/fuel.h"));
        Files.setLastModifiedTime(workspace.write("second/fuel.h", "#define FUEL 5"), time);
        assertThat(Player.play(build(true))).isEqualToIgnoringNewLines("brass 5");
    }

    @Test
    void optionsCountAsAChange() {
        workspace.make("game.t3m");
        assertThat(workspace.make("-D", "EXTRA", "game.t3m").compiled()).hasSize(3);
        assertThat(workspace.make("-D", "EXTRA", "-a", "game.t3m").compiled()).hasSize(3);
        BuildResult relinked = workspace.make("-D", "EXTRA", "-al", "game.t3m");
        assertThat(relinked.outcome()).isEqualTo(Outcome.BUILT);
        assertThat(relinked.compiled()).isEmpty();
    }

    @Test
    void debugAndReleaseModulesAreKeptSideBySide() {
        workspace.make("game.t3m");
        workspace.make("-d", "game.t3m");
        BuildResult release = workspace.make("game.t3m");
        assertThat(release.compiled()).isEmpty();
        assertThat(Player.imageOf(release).debug().hasSymbols()).isFalse();
    }

    @Test
    void aMissingOrReplacedImageIsLinkedAgain() throws IOException {
        Files.delete(build(false).image());
        assertThat(build(false).outcome()).isEqualTo(Outcome.BUILT);
        workspace.write("main.t3", "T3-image\r\n\032 of another game");
        assertThat(Player.play(build(false))).isEqualToIgnoringNewLines("brass 3");
    }

    @Test
    void damagedModulesAreRebuilt() throws IOException {
        build(false);
        try (Stream<Path> files = Files.list(workspace.path("obj"))) {
            for (Path file : files.toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[bytes.length / 2] ^= 1;
                Files.write(file, FileNames.nameOf(file).startsWith("lamp") ? Arrays.copyOf(bytes, 3) : bytes);
            }
        }
        BuildResult result = build(false);
        assertThat(result.compiled()).hasSize(3);
        assertThat(Player.play(result)).isEqualToIgnoringNewLines("brass 3");
    }

    @Test
    void sourcesOfOneNameDoNotShareACompiledModule() {
        workspace.write("more/lamp.t", "modify lamp name = 'iron';");
        workspace.write("game.t3m", "-Fo obj -I second main.t lamp.t more/lamp.t");
        assertThat(Player.play(build(false))).isEqualToIgnoringNewLines("iron 3");
        assertThat(build(false).outcome()).isEqualTo(Outcome.UP_TO_DATE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailedBuildKeepsTheImageAndFailsAgain(boolean inOneProcess) throws IOException {
        byte[] good = Files.readAllBytes(build(inOneProcess).image());
        workspace.write("lamp.t", "lamp: object name = ;");
        assertThat(build(inOneProcess).outcome()).isEqualTo(Outcome.FAILED);
        BuildResult again = build(inOneProcess);
        assertThat(again.outcome()).isEqualTo(Outcome.FAILED);
        assertThat(again.image()).hasBinaryContent(good);
    }

    @Test
    void warningsOutliveTheBuildThatFoundThem() {
        workspace.write("second/fuel.h", "#define FUEL 2\n#define FUEL 3");
        String warnings = build(false).diagnostics().toString();
        assertThat(warnings).contains("FUEL");
        assertThat(build(false).diagnostics()).hasToString(warnings);
        assertThat(workspace.make("-w0", "game.t3m").diagnostics()).isEmpty();
        assertThat(workspace.make("-we", "game.t3m").outcome()).isEqualTo(Outcome.FAILED);
    }

    @Test
    void cleaningRemovesOnlyOurOwnFiles() {
        Path image = build(false).image();
        workspace.write("obj/lamp.t3o", "");
        assertThat(workspace.make("-clean", "game.t3m").succeeded()).isTrue();
        assertThat(image).doesNotExist();
        assertThat(workspace.path("obj").toFile().list()).containsExactly("lamp.t3o");
    }
}
