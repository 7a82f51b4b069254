package tadpole.vm.make.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.Player;
import tadpole.vm.make.Workspace;
import tadpole.vm.runtime.core.Vm;

/** Builds generated programs, which need no library, and runs them in each way that the VM has. */
final class Bench {
    static final String SOURCE = "generated.t";

    private static final Path HEADERS = Path.of("../runtime/src/test/resources/programs");
    private static final int NEVER = Integer.MAX_VALUE;

    /** Everything is compiled at once; then only what is busy, in the middle of calls and loops. */
    private static final List<Integer> VISITS_BEFORE_COMPILING = List.of(0, 3);

    private final Workspace workspace;
    private final Builder builder = new Builder();

    Bench(Path root) throws IOException {
        workspace = new Workspace(root);
        for (String header : List.of("prelude.h", "intrinsics.h")) {
            workspace.write(header, Files.readAllBytes(HEADERS.resolve(header)));
        }
    }

    Path folder() {
        return workspace.path("");
    }

    /** A debug build lists its methods, and has other instructions than a release, so odd seeds get one. */
    static List<String> optionsFor(Generated program) {
        List<String> options = new ArrayList<>(List.of("-nodef", "-nopre", "-a", "-w0"));
        if (program.seed() % 2 != 0) {
            options.add("-d");
        }
        return options;
    }

    /** Returns the image, which the next build replaces. */
    Path build(Generated program) {
        workspace.write(SOURCE, program.source());
        List<String> words = optionsFor(program);
        words.addAll(List.of("-o", "tadpole.t3", SOURCE));
        BuildResult result = builder.build(
                workspace.commandLine(words.toArray(String[]::new)), BuildMode.AS_CONFIGURED, BuildListener.NONE);
        assertThat(result.succeeded())
                .as("%s in %s", result.diagnostics(), program)
                .isTrue();
        return result.image();
    }

    /** What the image prints. Time travel replays one way what first ran another, so the clocks must agree too. */
    static String play(Generated program, Path image) {
        List<String> interpretedTrail = new ArrayList<>();
        String interpreted = play(program, image, NEVER, interpretedTrail);
        for (int visits : VISITS_BEFORE_COMPILING) {
            List<String> trail = new ArrayList<>();
            String compiled = play(program, image, visits, trail);
            String what = "compiled after " + visits + " visits, against the interpreter";
            assertSameLines(compiled.lines().toList(), interpreted.lines().toList(), what, program);
            assertSameLines(trail, interpretedTrail, "the clock, " + what, program);
        }
        return interpreted;
    }

    private static String play(Generated program, Path image, int visits, List<String> trail) {
        try {
            return Player.playWatched(image, visits, vm -> trail.add(position(vm)));
        } catch (RuntimeException failure) {
            throw new AssertionError("compiled after " + visits + " visits, the VM failed on " + program, failure);
        }
    }

    private static String position(Vm vm) {
        var top = vm.interpreter().stack().top();
        return "tick " + vm.interpreter().position() + ", depth " + top.depth() + ", instruction " + top.instruction();
    }

    static void assertSameLines(List<String> actual, List<String> expected, String what, Generated program) {
        for (int i = 0; i < Math.max(actual.size(), expected.size()); i++) {
            assertThat(i < actual.size() ? actual.get(i) : "(the end)")
                    .as("line %d, %s, of %s", i + 1, what, program)
                    .isEqualTo(i < expected.size() ? expected.get(i) : "(the end)");
        }
    }
}
