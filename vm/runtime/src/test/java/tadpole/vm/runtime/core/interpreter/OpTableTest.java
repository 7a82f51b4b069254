package tadpole.vm.runtime.core.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.image.MethodBody;
import tadpole.vm.image.Opcode;
import tadpole.vm.image.Pool;
import tadpole.vm.image.RecordSizes;
import tadpole.vm.runtime.LanguageProgram;
import tadpole.vm.runtime.ScriptedConsole;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.MethodDecoder;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.host.SystemHost;
import tadpole.vm.runtime.value.Value;

class OpTableTest {
    private static final OpTable TABLE = new OpTable();

    private static Map<Integer, String> opcodeNames() throws IllegalAccessException {
        Map<Integer, String> names = new HashMap<>();
        for (Field field : Op.class.getFields()) {
            if (field.getType() == int.class) {
                assertThat(names.put(field.getInt(null), field.getName()))
                        .as("another opcode with the number of %s", field.getName())
                        .isNull();
            }
        }
        return names;
    }

    @Test
    void everyOpcodeHasARowAndNoOtherNumberDoes() throws IllegalAccessException {
        Map<Integer, String> names = opcodeNames();
        for (int op = 0; op < Op.LIMIT; op++) {
            long instruction = Op.encode(op, 0, 0, 0);
            if (names.containsKey(op)) {
                assertThatCode(() -> TABLE.rowOf(instruction)).as(names.get(op)).doesNotThrowAnyException();
            } else {
                assertThatIllegalArgumentException().isThrownBy(() -> TABLE.rowOf(instruction));
            }
        }
    }

    @Test
    void eachFastPathTakesWhatItsRowPopsAndGivesWhatItPushes() throws IllegalAccessException {
        assertThat(opcodeNames().keySet().stream().map(op -> TABLE.rowOf(op)))
                .filteredOn(row -> row.fastPath() != null)
                .isNotEmpty()
                .allSatisfy(row -> {
                    Class<?> signature = row.fastPath().getClass().getInterfaces()[0];
                    assertThat(signature.getDeclaredMethods()[0].getParameterTypes())
                            .filteredOn(type -> type == long.class)
                            .hasSize(row.pops());
                    assertThat(row.pushes()).isEqualTo(1);
                });
    }

    @Test
    void eachRowForeseesWhatTheInterpreterDoes(@TempDir Path folder) throws Exception {
        Map<Integer, String> names = opcodeNames();
        Set<String> unchecked = new TreeSet<>();
        names.forEach((op, name) -> {
            if (TABLE.rowOf(op).flow() != Flow.UNFORESEEN) {
                unchecked.add(name);
            }
        });
        int runs = 0;
        for (LanguageProgram program : LanguageProgram.all()) {
            var watcher = new Watcher(names);
            ScriptedConsole console = program.console();
            VmOptions options = program.options(folder.resolve("run" + runs++), Integer.MAX_VALUE);
            Vm vm = program.load().newVm(options, new SystemHost(console, console::print), watcher);
            watcher.vm = vm;

            vm.run();

            assertThat(watcher.surprises).as("%s", program.source()).isEmpty();
            watcher.checked.stream().mapToObj(names::get).forEach(unchecked::remove);
        }
        assertThat(unchecked).isEmpty();
    }

    /** The instructions that only a debugger's expressions have, and so no image. */
    private static DecodedMethod debuggerCode(long object) {
        var code = new ByteArrayOutputStream();
        code.writeBytes(new byte[RecordSizes.CURRENT.methodHeader()]);
        write(code, Opcode.GETDBLCL, 0, 0, 0, 0);
        write(code, Opcode.SETDBLCL, 0, 0, 0, 0);
        write(code, Opcode.GETDBARGC, 0, 0);
        write(code, Opcode.PUSHSTRI, 1, 0, 'a');
        write(code, Opcode.PUSHOBJ, 1, 0, 0, 0);
        write(code, Opcode.GETPROPDATA, 0xFF, 0xFF);
        write(code, Opcode.BP);
        write(code, Opcode.RETNIL);
        Pool pool = new Pool(code.size(), List.of(code.toByteArray()));
        MethodBody body = new MethodBody(pool.at(0), RecordSizes.CURRENT, pool);
        return MethodDecoder.decode(DecodedMethod.NO_ADDRESS, body, id -> object);
    }

    private static void write(ByteArrayOutputStream code, Opcode opcode, int... operandBytes) {
        code.write(opcode.code());
        Arrays.stream(operandBytes).forEach(code::write);
    }

    /** Traps every instruction, and compares where it finds a frame with what the last one's row foretold. */
    private static final class Watcher implements DebugHook {
        private record Step(DecodedMethod method, int index, int operands) {}

        private final Map<Integer, String> names;
        private final Map<Integer, Step> lastStepByDepth = new HashMap<>();
        private final Set<String> surprises = new TreeSet<>();
        private final BitSet checked = new BitSet();
        private Vm vm;
        private boolean hasRunDebuggerCode;

        Watcher(Map<Integer, String> names) {
            this.names = names;
        }

        @Override
        public void methodDecoded(Method method) {
            for (int index = 0; index < method.instructions.length; index++) {
                method.trapInstruction(index);
            }
        }

        @Override
        public void trapped(Frame frame) {
            CallStack stack = vm.interpreter().stack();
            var now = new Step(
                    frame.method.decoded, frame.instruction(), stack.size - frame.base - frame.method.localCount);
            Step last = lastStepByDepth.put(frame.depth, now);
            long instruction = now.method.instructions[now.index];
            OpRow row = TABLE.rowOf(instruction);
            int needed = row.valuesNeeded(now.method, instruction);
            if (now.operands < needed) {
                surprises.add(names.get(Op.op(instruction)) + " ran with " + now.operands + " operands");
            } else if (row.flow() == Flow.RETURN && now.operands == needed) {
                checked.set(Op.op(instruction));
            }
            if (now.index > 0 && !beginsHandler(now)) {
                compare(last, now);
            }
            if (!hasRunDebuggerCode && Value.isObject(frame.self)) {
                hasRunDebuggerCode = true;
                runDebuggerCode(frame.self);
            }
        }

        @Override
        public boolean isPresent() {
            return hasRunDebuggerCode && vm.interpreter().stack().top.method.address() == DecodedMethod.NO_ADDRESS;
        }

        private void runDebuggerCode(long object) {
            var method = new Method(debuggerCode(object));
            methodDecoded(method);
            NativeTask call = new NativeTask() {
                @Override
                public long step(Vm running, long result) {
                    if (result != Value.EMPTY) {
                        return result;
                    }
                    running.interpreter()
                            .stack()
                            .enter(method, 0)
                            .setContext(Value.NIL, Value.NIL, Value.NIL, 0, Value.NIL);
                    return Value.PENDING;
                }
            };
            vm.interpreter().runAside(call, false);
        }

        private static boolean beginsHandler(Step step) {
            for (DecodedMethod.Handler handler : step.method.handlers) {
                if (handler.target() == step.index) {
                    return true;
                }
            }
            return false;
        }

        private void compare(Step last, Step now) {
            long instruction = last.method.instructions[last.index];
            OpRow row = TABLE.rowOf(instruction);
            int distance = now.index - last.index;
            int growth = now.operands - last.operands;
            boolean wentOn = distance == 1
                    || (row.flow() == Flow.ONWARD_OR_SKIP && distance == 1 + MethodDecoder.GENERAL_ADD_LENGTH);
            if ((row.goesOn() && wentOn && growth == row.growth(last.method, instruction))
                    || (row.jumps()
                            && row.targets(last.method, instruction).get(now.index)
                            && growth == row.growthAtTarget(last.method, instruction))) {
                checked.set(Op.op(instruction));
            } else if (row.flow() != Flow.UNFORESEEN) {
                surprises.add(names.get(Op.op(instruction)) + " went on by " + distance + ", and the stack grew by "
                        + growth);
            }
        }
    }
}
