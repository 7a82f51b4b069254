package tadpole.vm.runtime.intrinsics.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.runtime.Damage;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.ScriptedConsole;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.host.SystemHost;

class SavedGameTest {
    private static final Path FIXTURES = Path.of("src/test/resources/saves");
    private static final String SAVED_WORLD = "Rex 2 #[1.5,[Rex 2]] 1 2 3 0 1 true 42 nil nil";

    private Path folder;
    private byte[] referenceSave;

    @BeforeEach
    void copyTheGame(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Files.copy(FIXTURES.resolve("keeper.t3"), folder.resolve("keeper.t3"));
        referenceSave = Files.readAllBytes(FIXTURES.resolve("reference.t3v"));
    }

    @Test
    void restoresTheReferenceInterpretersSave() throws Exception {
        assertThat(play(List.of(file("other.t3v", referenceSave), "show"))).containsExactly("restored", SAVED_WORLD);
    }

    @Test
    void restoresItsOwnSaveInAnotherRun() throws Exception {
        play(List.of("save"));

        assertThat(play(List.of("keeper.t3v", "show"))).containsExactly("restored", SAVED_WORLD);
    }

    @Test
    void storesTheMetadataAfterTheImagesName() throws Exception {
        play(List.of("save"));

        ByteReader in = Envelope.open(Files.readAllBytes(folder.resolve("keeper.t3v")), "keeper.t3v");
        in.skip(24);
        assertThat(in.text()).endsWith("keeper.t3");
        ByteReader metadata = in.slice(in.uint16());
        assertThat(metadata.uint16()).isEqualTo(1);
        assertThat(List.of(metadata.text(), metadata.text())).containsExactly("Place", "Hall");
        assertThat(metadata.remaining()).isZero();
    }

    @Test
    void refusesBadFilesWithTheStandardErrorsAndPlaysOn() throws Exception {
        byte[] flipped = referenceSave.clone();
        flipped[flipped.length / 2] ^= 1;
        byte[] foreign = contents();
        foreign[0] ^= 1;
        byte[] unfinished = Arrays.copyOf(contents(), contents().length - 30);

        List<String> outcomes = play(List.of(
                "missing",
                file("empty", new byte[0]),
                file("cut", Arrays.copyOf(referenceSave, 500)),
                file("letter", "This is no saved game at all.".getBytes(StandardCharsets.UTF_8)),
                file("foreign", Envelope.seal(foreign)),
                file("flipped", flipped),
                file("unfinished", Envelope.seal(unfinished))));

        assertThat(outcomes)
                .containsExactly(
                        "103 untouched",
                        "101 untouched",
                        "101 untouched",
                        "1201 untouched",
                        "1202 untouched",
                        "1207 untouched",
                        "1207 untouched");
    }

    /** Most get a sound checksum, without which the damage would never reach the objects. */
    @Test
    void aDamagedSaveLoadsOrIsRefused() throws Exception {
        Random random = new Random(1);
        List<String> files = new ArrayList<>();
        for (int i = 0; i < Damage.CASES; i++) {
            boolean resealed = i % 10 != 0;
            byte[] bytes = resealed ? Envelope.seal(Damage.to(contents(), random)) : Damage.to(referenceSave, random);
            files.add(file("damaged" + i, bytes));
        }

        assertThat(play(files)).hasSameSizeAs(files).allMatch(line -> line.matches("restored|\\d+ untouched"));
    }

    private byte[] contents() {
        ByteReader in = Envelope.open(referenceSave, "reference.t3v");
        return in.bytes(in.remaining());
    }

    private String file(String name, byte[] bytes) throws IOException {
        Files.write(folder.resolve(name), bytes);
        return name;
    }

    private List<String> play(List<String> arguments) throws ImageException {
        var options = new VmOptions(folder.resolve("keeper.t3"));
        options.arguments = arguments;
        var console = new ScriptedConsole(List.of());
        new LoadedGame(ImageFiles.read(options.image))
                .newVm(options, new SystemHost(console, console::print), DebugHook.NONE)
                .run();
        return console.text().lines().map(String::strip).toList();
    }
}
