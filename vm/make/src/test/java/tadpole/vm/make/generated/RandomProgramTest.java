package tadpole.vm.make.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.image.Image;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.image.Instruction;
import tadpole.vm.image.MethodBody;
import tadpole.vm.image.Opcode;

class RandomProgramTest {
    /** Only t3make or a debugger writes these, or they need hundreds of arguments, classes or function sets. */
    private static final String OUT_OF_REACH = """
            BOOLIZE JST JSF NAMEDARGPTR SWAP2 DISC1 DUPR0 GETSETLCL1 GETSETLCL1R0 CALLEXT
            PUSHSTRI GETPROPDATA PTRGETPROPDATA GETDBLCL GETDBARG GETDBARGC SETDBLCL SETDBARG BP
            GETARG2 SETARG2 NEW2 TRNEW2 BUILTIN_D BUILTIN1 BUILTIN2
            """;

    @TempDir
    Path root;

    @Test
    void compiledCodeAgreesWithTheInterpreter() throws IOException {
        var bench = new Bench(root);
        Seeds.first(Integer.getInteger("tadpole.programs", 12)).forEach(seed -> {
            Generated program = RandomProgram.of(seed);

            String output = Bench.play(program, bench.build(program));

            assertThat(output).as("the output of %s", program).endsWith("the end\n");
        });
    }

    @Test
    void theProgramsHoldNearlyEveryInstruction() throws IOException, ImageException {
        var bench = new Bench(root);
        Set<Opcode> missing = EnumSet.allOf(Opcode.class);
        for (long debugSeed = 1; debugSeed < 12; debugSeed += 2) {
            Image image = ImageFiles.read(bench.build(RandomProgram.of(debugSeed)));
            image.debug().methods().forEach(address -> missing.removeAll(opcodesIn(image.methodAt(address))));
        }

        assertThat(missing).map(Opcode::name).isSubsetOf(OUT_OF_REACH.split("\\s+"));
    }

    private static Set<Opcode> opcodesIn(MethodBody method) {
        Set<Opcode> opcodes = EnumSet.noneOf(Opcode.class);
        Set<Integer> seen = new HashSet<>(List.of(-1));
        Deque<Integer> waiting = new ArrayDeque<>(List.of(method.firstInstruction()));
        method.handlers().forEach(handler -> waiting.add(handler.target()));
        while (!waiting.isEmpty()) {
            int offset = waiting.pop();
            if (seen.add(offset)) {
                Instruction instruction = method.instructionAt(offset);
                opcodes.add(instruction.opcode());
                waiting.add(instruction.branchTarget());
                waiting.add(instruction.fallsThrough() ? instruction.next() : -1);
                instruction.cases().forEach(each -> waiting.add(each.target()));
            }
        }
        return opcodes;
    }
}
