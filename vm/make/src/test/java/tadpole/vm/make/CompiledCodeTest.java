package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.interpreter.Frame;
import tadpole.vm.runtime.value.Value;

/** Programs that run for long enough to be compiled to JVM code, with the settings that users have. */
class CompiledCodeTest {
    @TempDir
    Path root;

    private String play(String source, Consumer<Vm> atBreak) {
        Workspace workspace = new Workspace(root);
        workspace.write("game.t", "#include <tads.h>\n" + source);
        return Player.playWithStops(workspace.make("-d", "game.t"), atBreak).strip();
    }

    private static boolean isInCompiledCode() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith(".CompiledCalls")));
    }

    @Test
    void aCompiledFrameCanBeReadAndChanged() {
        List<Object> seen = new ArrayList<>();

        String output = play("""
                twice(n)
                {
                    if (n == 90000)
                        t3DebugTrace(T3DebugBreak);
                    return n + n;
                }
                main(args)
                {
                    for (local i in 1..100000)
                    {
                        local result = 1 + twice(i);
                        if (result != 1 + 2 * i)
                            "<<i>> gave <<result>>";
                    }
                }
                """, vm -> {
            Frame frame = vm.interpreter().stack().frames().get(0);
            seen.addAll(List.of(isInCompiledCode(), Value.payload(frame.arguments()[0])));
            frame.setArgument(0, Value.ofInt(21));
        });

        assertThat(seen).containsExactly(true, 90000);
        assertThat(output).isEqualTo("90000 gave 43");
    }

    @Test
    void aMethodTooLongForOneJvmMethodIsCompiledInParts() {
        List<Boolean> compiled = new ArrayList<>();

        String output = play(
                """
                same(n) { return n; }
                main(args)
                {
                    local total = 0;
                    for (local i in 1..10000)
                    {
                        %s
                        if (i == 10000)
                            t3DebugTrace(T3DebugBreak);
                    }
                    "<<total>>";
                }
                """.formatted("total = total + same(2) - 1;\n".repeat(300)), vm -> compiled.add(isInCompiledCode()));

        assertThat(compiled).containsExactly(true);
        assertThat(output).isEqualTo("3000000");
    }

    @Test
    void compiledRecursionIsNotLimitedByJavasStack() {
        String output = play("""
                down(n) { return n == 0 ? 0 : 1 + [n - 1].mapAll(down)[1]; }
                endless(n) { return endless(n + 1) + 1; }
                main(args)
                {
                    local total = 0, overflows = 0;
                    for (local i in 1..20)
                    {
                        total += down(10000);
                        try { endless(0); }
                        catch (RuntimeError e) { ++overflows; }
                    }
                    "<<total>> <<overflows>>";
                }
                """, vm -> {});

        assertThat(output).isEqualTo("200000 20");
    }
}
