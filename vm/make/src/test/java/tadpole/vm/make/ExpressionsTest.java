package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.intrinsics.reflection.FrameDescriptor;
import tadpole.vm.runtime.value.Value;

class ExpressionsTest {
    private static final String GAME = """
            #include <tads.h>
            #define DOUBLE(x) ((x) * 2)
            class Lamp: object
                fuel = 0
                burn(amount) { local spare = amount + 1; t3DebugTrace(T3DebugBreak); "<<spare>> "; }
            ;
            brass: Lamp fuel = 3;
            iron: Lamp fuel = 100;
            main(args) { brass.burn(1); iron.burn(20); }
            """;

    @TempDir
    Path root;

    private final List<Integer> results = new ArrayList<>();

    /** Plays the game, and calls the action with the frame of each call of {@code burn}. Returns what was printed. */
    private String atEachStop(BiConsumer<Vm, Frame> action) {
        Workspace workspace = new Workspace(root);
        workspace.write("game.t", GAME);
        return Player.playWithStops(
                workspace.make("-d", "game.t"),
                vm -> action.accept(vm, vm.interpreter().stack().frames().get(0)));
    }

    private static int scopeOf(Frame frame) {
        return frame.method().debugTable().scopeAt(frame.offset());
    }

    private static int evaluate(Vm vm, Frame frame, CompiledExpression expression) {
        long descriptor = FrameDescriptor.of(vm, frame, scopeOf(frame), frame.offset());
        return Value.payload(vm.callNow(expression.instantiate(vm, descriptor)));
    }

    @Test
    void oneCompilationServesEveryFrameOfAMethodAcrossRollBacks() {
        List<CompiledExpression> compiled = new ArrayList<>();
        atEachStop((vm, frame) -> {
            if (compiled.isEmpty()) {
                String source = "[DOUBLE(fuel)].mapAll({n: n + amount})[1] + toInteger(spare + 0.25)";
                compiled.add(Expressions.compile(vm, source, frame, scopeOf(frame)));
            }
            vm.heap().beginTrial();
            results.add(evaluate(vm, frame, compiled.get(0)));
            vm.heap().revertTrial();
            vm.heap().endTrial();
        });
        assertThat(results).containsExactly(9, 241);
    }

    @Test
    void assignsToAVariable() {
        String printed = atEachStop((vm, frame) -> results.add(
                evaluate(vm, frame, Expressions.compile(vm, "spare = self.fuel + 1", frame, scopeOf(frame)))));
        assertThat(results).containsExactly(4, 101);
        assertThat(printed.strip()).isEqualTo("4 101");
    }

    @Test
    void compilingLeavesTheHeapAlone() {
        atEachStop((vm, frame) -> {
            long allowance = vm.heap().allowance();
            CompiledExpression expression =
                    Expressions.compile(vm, "function() { return iron.fuel; }() + 'a'.length()", null, 0);
            assertThat(vm.heap().allowance()).isEqualTo(allowance);
            results.add(Value.payload(vm.callNow(expression.instantiate(vm, Value.NIL))));
        });
        assertThat(results).containsExactly(101, 101);
    }

    @Test
    void saysWhatIsWrongInOneLine() {
        String printed = atEachStop((vm, frame) -> {
            assertThatThrownBy(() -> Expressions.compile(vm, "spar + nope", frame, scopeOf(frame)))
                    .isInstanceOf(ExpressionException.class)
                    .hasMessage("undefined symbol 'spar'; did you mean 'spare'?");
            assertThatThrownBy(() -> Expressions.compile(vm, "fuel", null, 0)).hasMessageContaining("no self");
        });
        assertThat(printed.strip()).isEqualTo("2 21");
    }
}
