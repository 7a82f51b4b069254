package tadpole.vm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.ImageReader;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.host.SystemHost;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Halt;

/** Damages the test programs' images. Each is refused clearly, or runs until it ends, fails or is stopped. */
class DamagedImageTest {
    private static final String CLEAR_REFUSAL = "(the image is damaged: |the game uses |this game uses ).+";

    @Test
    void aDamagedImageRunsOrIsRefusedClearly(@TempDir Path folder) throws IOException {
        List<byte[]> images = new ArrayList<>();
        for (Path program : ProgramsTest.programs()) {
            images.add(Files.readAllBytes(ProgramsTest.PROGRAMS.resolve(program + "3")));
        }
        Random random = new Random(1);
        List<String> unclear = new ArrayList<>();
        int refused = 0;
        for (int i = 0; i < Damage.CASES; i++) {
            var run = new ShortRun();
            try {
                run.play(Damage.to(images.get(i % images.size()), random), folder, random.nextBoolean());
            } catch (FormatException e) {
                refused++;
            } catch (GameFailure e) {
                if (!run.started && !String.valueOf(e.getMessage()).matches("(?s)" + CLEAR_REFUSAL)) {
                    unclear.add("case " + i + ": " + e.getMessage());
                }
            }
        }

        assertThat(unclear).isEmpty();
        assertThat(refused).isBetween(1, Damage.CASES - 1);
    }

    /** Stops the endless loops that damaged code may have. */
    private static final class ShortRun implements DebugHook {
        private boolean started;
        private int pollsLeft = 20;

        void play(byte[] image, Path folder, boolean compiled) {
            var options = new VmOptions(folder.resolve("damaged.t3"));
            options.unseeded = true;
            options.compileAfter = compiled ? 0 : Integer.MAX_VALUE;
            options.readSafety = 4;
            options.writeSafety = 4;
            var console = new ScriptedConsole(List.of());
            new LoadedGame(ImageReader.read(image))
                    .newVm(options, new SystemHost(console, console::print), this)
                    .run();
        }

        @Override
        public void betweenInstructions() {
            poll();
        }

        @Override
        public void poll() {
            started = true;
            if (pollsLeft-- == 0) {
                throw new Halt();
            }
        }
    }
}
