package tadpole.vm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.image.Image;
import tadpole.vm.image.ImageReader;
import tadpole.vm.image.Opcode;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.host.SystemHost;
import tadpole.vm.runtime.value.GameFailure;

/** What the user is told when a game cannot go on. */
class FailureTest {
    private static final Path DOOMED = Path.of("src/test/resources/failures/doomed.t3");

    private static Image image() throws IOException {
        return ImageReader.read(Files.readAllBytes(DOOMED));
    }

    private static Vm game(Image image, String fate) {
        var options = new VmOptions(DOOMED);
        options.arguments = List.of(fate);
        var console = new ScriptedConsole(List.of());
        return new LoadedGame(image).newVm(options, new SystemHost(console, console::print), DebugHook.NONE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "arguments | wrong number of arguments: pour takes 2 but got 1 (doomed.t, line 17)",
                "nil       | cannot evaluate the property 'weight' of nil (doomed.t, line 18)",
                "index     | the index is 5 and the length 3 (doomed.t, line 19)",
                "web       | Web UI or networking (tads-net), which Tadpole does not support"
            })
    void theMessageGivesTheCause(String fate, String message) throws IOException {
        assertThatThrownBy(game(image(), fate)::run)
                .isInstanceOf(GameFailure.class)
                .hasMessageEndingWith(message);
    }

    @Test
    void anErrorThatTheGameHandlesIsNotFatal() throws IOException {
        Vm vm = game(image(), "caught");
        vm.run();

        assertThat(vm.interpreter().fatalError()).isNull();
    }

    @Test
    void aProgramWithNoErrorClassStillRunsItsFinallyBlocks() throws IOException {
        Path bare = DOOMED.resolveSibling("bare.t3");
        var console = new ScriptedConsole(List.of());
        var host = new SystemHost(console, console::print);
        var vm = new LoadedGame(ImageReader.read(Files.readAllBytes(bare)))
                .newVm(new VmOptions(bare), host, DebugHook.NONE);

        assertThatThrownBy(vm::run).isInstanceOf(GameFailure.class).hasMessageContaining("index out of range");
        assertThat(console.text()).isEqualTo("tidied");
    }

    @Test
    void anInvalidInstructionEndsTheGame() throws IOException {
        Image image = image();
        for (byte[] page : image.code().pages()) {
            int marked = new String(page, StandardCharsets.ISO_8859_1).indexOf((char) Opcode.PUSHINT.code() + "zzzz");
            if (marked >= 0) {
                page[marked] = 0;
            }
        }

        assertThatThrownBy(game(image, "marked")::run)
                .isInstanceOf(GameFailure.class)
                .hasMessageContainingAll("the image is damaged", "invalid instruction");
    }

    @Test
    void aGameThatExhaustsMemoryEndsAndGivesItBack() throws IOException, InterruptedException {
        List<String> fates =
                List.of("objects strings doubling undo string list vector fill generate bytes packing".split(" "));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:+UseSerialGC",
                // A compilation in the background would hold on to the previous VM for a moment.
                "-Xbatch",
                "-cp",
                System.getProperty("java.class.path"),
                SmallMachine.class.getName()));
        command.addAll(fates);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output.lines().filter(line -> fates.contains(line.split(":", -1)[0])))
                .hasSameSizeAs(fates)
                .allMatch(line -> line.matches(".*(out of memory|too long).*"));
    }

    /** Plays each fate, and keeps the VM while it takes half the heap for itself, as a workbench might. */
    static final class SmallMachine {
        private SmallMachine() {}

        public static void main(String[] fates) throws IOException {
            for (String fate : fates) {
                Vm vm = game(image(), fate);
                try {
                    vm.run();
                } catch (GameFailure failure) {
                    byte[] half = new byte[(int) (Runtime.getRuntime().maxMemory() / 2)];
                    System.out.println(fate + ": " + failure.getMessage() + "; " + half.length + " bytes were free");
                } finally {
                    Reference.reachabilityFence(vm);
                }
            }
        }
    }
}
