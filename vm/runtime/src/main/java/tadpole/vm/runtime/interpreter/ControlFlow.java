package tadpole.vm.runtime.interpreter;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Instruction;
import tadpole.vm.image.MethodBody;

/** Finds a method's instructions by following its branches, since the image does not say where its code ends. */
final class ControlFlow {
    /** By offset. Null where the bytes are no instruction, which is an error only if the program gets there. */
    final NavigableMap<Integer, @Nullable Instruction> instructions = new TreeMap<>();

    /** The offsets that something jumps back to. */
    final BitSet loopHeads = new BitSet();

    private final Deque<Integer> unvisited = new ArrayDeque<>();

    ControlFlow(MethodBody body) {
        unvisited.add(body.firstInstruction());
        for (MethodBody.Handler handler : body.handlers()) {
            branch(handler.end(), handler.target());
        }
        while (!unvisited.isEmpty()) {
            int offset = unvisited.pop();
            if (!instructions.containsKey(offset)) {
                visit(body, offset);
            }
        }
    }

    private void visit(MethodBody body, int offset) {
        Instruction instruction;
        try {
            instruction = body.instructionAt(offset);
        } catch (FormatException e) {
            instructions.put(offset, null);
            return;
        }
        instructions.put(offset, instruction);
        if (instruction.branchTarget() >= 0) {
            branch(offset, instruction.branchTarget());
        }
        for (Instruction.Case option : instruction.cases()) {
            branch(offset, option.target());
        }
        if (instruction.fallsThrough()) {
            unvisited.push(instruction.next());
        }
    }

    private void branch(int from, int to) {
        if (to >= 0 && to <= from) {
            loopHeads.set(to);
        }
        unvisited.push(to);
    }
}
