package tadpole.vm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.runtime.core.Checkpoint;
import tadpole.vm.runtime.core.Rewind;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.host.SystemHost;

/**
 * Runs every program under {@code programs/}, in an empty folder. Its {@code // expect:} comments are its whole output,
 * and its {@code // input:} comments are typed.
 */
class ProgramsTest {
    static final Path PROGRAMS = Path.of("src/test/resources/programs");

    static List<Path> programs() throws IOException {
        try (Stream<Path> files = Files.walk(PROGRAMS)) {
            return files.filter(file -> file.toString().endsWith(".t"))
                    .map(PROGRAMS::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** Time travel replays one way what first ran the other, so the two must agree on more than the text. */
    @ParameterizedTest
    @MethodSource("programs")
    void printsWhatItExpectsWhetherInterpretedOrCompiled(Path program, @TempDir Path folder)
            throws IOException, ImageException {
        List<String> interpreted = play(program, folder.resolve("a"), Integer.MAX_VALUE);

        assertThat(play(program, folder.resolve("b"), 0)).isEqualTo(interpreted);
        assertThat(play(program, folder.resolve("c"), 3)).isEqualTo(interpreted);
        assertThat(play(program, folder.resolve("d"), 3, 2))
                .as("moving to another VM at every poll")
                .isEqualTo(interpreted);
    }

    private static List<String> play(Path program, Path folder, int compileAfter) throws IOException, ImageException {
        return play(program, folder, compileAfter, 1);
    }

    /** Returns where the program was at each poll, and when it ended. */
    private static List<String> play(Path program, Path folder, int compileAfter, int vmCount)
            throws IOException, ImageException {
        List<String> source = Files.readAllLines(PROGRAMS.resolve(program));
        Path image = Files.copy(
                PROGRAMS.resolve(program + "3"), Files.createDirectory(folder).resolve("program.t3"));
        var options = new VmOptions(image);
        options.unseeded = true;
        options.compileAfter = compileAfter;
        var console = new ScriptedConsole(comments(source, "// input:"));
        var trail = new Trail();

        var game = new LoadedGame(ImageFiles.read(image));
        var host = new SystemHost(console, console::print);
        Stream.generate(() -> game.newVm(options, host, trail)).limit(vmCount).forEach(trail.vms::add);
        trail.run();

        List<String> expected = comments(source, "// expect:");
        assertThat(expected).isNotEmpty();
        assertThat(console.text().lines().map(String::strip))
                .as("%s, compiled after %d visits", program, compileAfter)
                .containsExactlyElementsOf(expected);
        trail.note();
        return trail.places;
    }

    private static final class Trail implements DebugHook {
        private final List<String> places = new ArrayList<>();

        /** The one that is running comes first. */
        private final Deque<Vm> vms = new ArrayDeque<>();

        /** Not null from when the program leaves one VM until it arrives in the next. */
        private Checkpoint underWay;

        void run() {
            for (Runnable leg = vms.element()::run; ; leg = () -> vms.element().resume(underWay)) {
                try {
                    leg.run();
                    return;
                } catch (Rewind left) {
                    vms.add(vms.remove());
                }
            }
        }

        @Override
        public void betweenInstructions() {
            if (underWay != null) {
                underWay = null;
                return;
            }
            note();
            if (vms.size() > 1 && vms.element().interpreter().isOutermostRun()) {
                underWay = vms.element().checkpoint();
                throw new Rewind();
            }
        }

        void note() {
            Vm vm = vms.element();
            Frame top = vm.interpreter().stack().top();
            places.add("tick " + vm.interpreter().position() + ", depth " + top.depth() + ", function "
                    + top.method().address() + ", instruction " + top.instruction() + ", allowance "
                    + vm.heap().allowance());
        }
    }

    static List<String> comments(List<String> source, String marker) {
        return source.stream()
                .filter(line -> line.contains(marker))
                .map(line ->
                        line.substring(line.indexOf(marker) + marker.length()).strip())
                .toList();
    }
}
