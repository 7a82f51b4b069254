package tadpole.vm.runtime.code;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Instruction;
import tadpole.vm.image.MethodBody;

/** Finds a method's instructions by following its branches, since the image does not say where its code ends. */
final class ControlFlow {
    /** The offsets that the program can get to. */
    final BitSet reached = new BitSet();

    /** The offsets that something jumps back to. */
    final BitSet loopHeads = new BitSet();

    private final BitSet unvisited = new BitSet();
    private @Nullable Instruction[] byOffset = new Instruction[64];

    ControlFlow(MethodBody body) {
        unvisited.set(body.firstInstruction());
        for (MethodBody.Handler handler : body.handlers()) {
            branch(handler.end(), handler.target());
        }
        while (!unvisited.isEmpty()) {
            int offset = unvisited.length() - 1;
            unvisited.clear(offset);
            while (offset >= 0 && !reached.get(offset)) {
                offset = visit(body, offset);
            }
        }
    }

    /** Null where the bytes are no instruction, which is an error only if the program gets there. */
    @Nullable
    Instruction instructionAt(int offset) {
        return offset < byOffset.length ? byOffset[offset] : null;
    }

    /** Returns the offset that the instruction falls through to, or -1. */
    private int visit(MethodBody body, int offset) {
        reached.set(offset);
        Instruction instruction;
        try {
            instruction = body.instructionAt(offset);
        } catch (FormatException e) {
            return -1;
        }
        if (offset >= byOffset.length) {
            byOffset = Arrays.copyOf(byOffset, offset * 2);
        }
        byOffset[offset] = instruction;
        branch(offset, instruction.branchTarget());
        for (int i = 0; i < instruction.cases().size(); i++) {
            branch(offset, instruction.cases().get(i).target());
        }
        return instruction.fallsThrough() ? instruction.next() : -1;
    }

    /** A target before the method's start is for the decoder to refuse. */
    private void branch(int from, int to) {
        if (to >= 0) {
            unvisited.set(to);
            if (to <= from) {
                loopHeads.set(to);
            }
        }
    }
}
