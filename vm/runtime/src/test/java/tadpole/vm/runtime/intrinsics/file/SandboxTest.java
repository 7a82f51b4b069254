package tadpole.vm.runtime.intrinsics.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.host.LocalFiles;
import tadpole.vm.runtime.intrinsics.file.Sandbox.Use;

class SandboxTest {
    private final Path root;
    private final Path game;
    private final VmOptions options;
    private final Sandbox sandbox;

    SandboxTest(@TempDir Path root) throws IOException {
        this.root = root;
        game = Files.createDirectory(root.resolve("game"));
        options = new VmOptions(game.resolve("game.t3"));
        sandbox = new Sandbox(options, new LocalFiles());
    }

    private boolean allows(String name, Use use) throws IOException {
        return sandbox.allows(sandbox.locate(name), use);
    }

    @ParameterizedTest
    @CsvSource({
        "0, true, true, true, true",
        "1, true, true, true, false",
        "2, true, true, false, false",
        "3, true, false, false, false",
        "4, false, false, false, false"
    })
    void eachLevelIsAsDocumented(int level, boolean readIn, boolean writeIn, boolean readOut, boolean writeOut)
            throws IOException {
        options.readSafety = level;
        options.writeSafety = level;
        assertThat(allows("deep/notes", Use.READ)).isEqualTo(readIn);
        assertThat(allows("deep/notes", Use.WRITE)).isEqualTo(writeIn);
        assertThat(allows("../notes", Use.READ)).isEqualTo(readOut);
        assertThat(allows("../notes", Use.WRITE)).isEqualTo(writeOut);
    }

    @Test
    void judgesWhereANameLeads() throws IOException {
        assertThat(allows("../game/notes", Use.WRITE)).isTrue();
        assertThat(allows(game.resolve("notes").toString(), Use.WRITE)).isTrue();
        assertThat(allows("missing/../../notes", Use.WRITE)).isFalse();
        assertThat(allows("../game2/notes", Use.READ)).isFalse();
        assertThat(allows(root.resolve("notes").toString(), Use.READ)).isFalse();
    }

    @Test
    void theFolderCanBeListedAndItsParentsExaminedButNeitherChanged() throws IOException {
        assertThat(allows(".", Use.READ)).isTrue();
        assertThat(allows(".", Use.WRITE)).isFalse();
        assertThat(allows("..", Use.EXAMINE)).isTrue();
        assertThat(allows("..", Use.READ)).isFalse();
        assertThat(allows("../notes", Use.EXAMINE)).isFalse();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs a privilege")
    void linksDoNotLeadOut() throws IOException {
        Files.createSymbolicLink(game.resolve("up"), root);
        Files.createSymbolicLink(game.resolve("dangling"), Path.of("../new"));
        Files.createSymbolicLink(game.resolve("alias"), Path.of("notes"));
        Files.createSymbolicLink(game.resolve("loop"), Path.of("loop"));
        Files.createSymbolicLink(root.resolve("inward"), game.resolve("notes"));

        assertThat(allows("up/notes", Use.READ)).isFalse();
        assertThat(allows("up/../notes", Use.READ)).isFalse();
        assertThat(allows("dangling", Use.WRITE)).isFalse();
        assertThat(allows("../inward", Use.WRITE)).isFalse();
        assertThat(allows("alias", Use.WRITE)).isTrue();
        assertThat(allows("dangling", Use.EXAMINE_LINK)).isTrue();
        assertThat(allows("dangling", Use.REMOVE)).isTrue();
        assertThatIOException().isThrownBy(() -> allows("loop", Use.READ));
    }

    @Test
    void thePlayersChoiceCoversOneFileAndOneUse() throws IOException {
        sandbox.grant(sandbox.locate("../chosen"), Use.READ);
        assertThat(allows("../chosen", Use.READ)).isTrue();
        assertThat(allows("../chosen", Use.WRITE)).isFalse();
        assertThat(allows("../chosen/inside", Use.READ)).isFalse();
    }

    @Test
    void anImpossibleNameIsAFailureToOpen() {
        assertThatIOException().isThrownBy(() -> sandbox.locate("a\0b"));
    }
}
