package tadpole.vm.runtime.intrinsics.file;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.ImageReader;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.ScriptedConsole;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.host.SystemHost;

class ResourcesTest {
    private static final int IMAGE_HEADER_SIZE = 69;

    private final byte[] program = Files.readAllBytes(Path.of("src/test/resources/programs/file/modes.t3"));
    private final ScriptedConsole log = new ScriptedConsole(List.of());
    private final Path root;
    private final Path game;
    private final VmOptions options;

    ResourcesTest(@TempDir Path root) throws IOException {
        this.root = root;
        game = Files.createDirectory(root.resolve("game"));
        options = new VmOptions(game.resolve("game.t3"));
    }

    /** The program's image with one more block. */
    private byte[] imageWith(String type, ByteWriter block) {
        ByteWriter out = new ByteWriter();
        out.bytes(Arrays.copyOf(program, IMAGE_HEADER_SIZE));
        out.bytes(type.getBytes(US_ASCII));
        out.int32(block.size());
        out.int16(0);
        out.bytes(block.toByteArray());
        out.bytes(Arrays.copyOfRange(program, IMAGE_HEADER_SIZE, program.length));
        return out.toByteArray();
    }

    private byte[] embedding(String name, String contents) {
        ByteWriter block = new ByteWriter();
        block.int16(1);
        block.int32(11 + name.length());
        block.int32(contents.length());
        block.int8(name.length());
        name.chars().forEach(character -> block.int8(character ^ 0xFF));
        block.bytes(contents.getBytes(US_ASCII));
        return imageWith("MRES", block);
    }

    private byte[] linking(String name, String path) {
        ByteWriter block = new ByteWriter();
        block.int16(1);
        for (String text : List.of(name, path)) {
            block.int8(text.length());
            block.bytes(text.getBytes(US_ASCII));
        }
        return imageWith("MREL", block);
    }

    private Vm load(byte[] image) {
        return new LoadedGame(ImageReader.read(image)).newVm(options, new SystemHost(log, log::print), DebugHook.NONE);
    }

    @Test
    void theImageComesBeforeABundleAndABundleBeforeALooseFile() throws IOException {
        Files.writeString(game.resolve("map"), "loose");
        assertThat(Resources.read(load(program), "map", 99)).asString(US_ASCII).isEqualTo("loose");
        Files.write(game.resolve("game.3r2"), embedding("map", "bundled"));
        assertThat(Resources.read(load(program), "map", 99)).asString(US_ASCII).isEqualTo("bundled");
        assertThat(Resources.read(load(embedding("map", "embedded")), "map", 99))
                .asString(US_ASCII)
                .isEqualTo("embedded");
    }

    @Test
    void theHighestSafetyLevelLeavesOnlyWhatIsPackaged() throws IOException {
        Files.writeString(game.resolve("notes"), "loose");
        options.readSafety = 4;
        Vm vm = load(embedding("map", "embedded"));
        assertThat(Resources.exists(vm, "map")).isTrue();
        assertThat(Resources.exists(vm, "notes")).isFalse();
    }

    @Test
    void aLinkIsFollowedOnlyWhereTheGameMayRead() throws IOException {
        Files.writeString(game.resolve("inside"), "linked");
        Files.writeString(root.resolve("outside"), "private");
        assertThat(Resources.read(load(linking("map", "inside")), "map", 99))
                .asString(US_ASCII)
                .isEqualTo("linked");
        assertThat(Resources.exists(load(linking("map", "../outside")), "map")).isFalse();
        assertThat(Resources.exists(load(program), "../outside")).isFalse();
    }

    @Test
    void bundlesAreLookedForWithTheLooseFiles() throws IOException {
        Files.write(root.resolve("game.3r0"), embedding("map", "bundled"));
        options.resourceFolder = root;
        assertThat(Resources.read(load(program), "map", 99)).asString(US_ASCII).isEqualTo("bundled");
    }

    @Test
    void aDamagedBundleIsReportedByName() throws IOException {
        Files.writeString(game.resolve("game.3r0"), "junk");
        assertThat(Resources.exists(load(program), "map")).isFalse();
        assertThat(log.text()).contains("game.3r0", "truncated");
    }
}
