package tadpole.debugger.control;

import tadpole.vm.image.FormatException;
import tadpole.vm.image.Instruction;
import tadpole.vm.image.MethodBody;
import tadpole.vm.image.Opcode;

/**
 * Recognises the code with which a method unpacks its parameters and sets up closure contexts. Compilers give it a line
 * record like any statement, but a stop there would show variables that have no values yet.
 */
final class Prologue {
    private Prologue() {}

    /** Whether the code from a method's start up to {@code end} does nothing else. */
    static boolean spans(MethodBody body, int end) {
        try {
            Instruction first = body.instructionAt(body.firstInstruction());
            boolean opensLikeOne =
                    switch (first.opcode()) {
                        case PUSHPARLST, PUSHCTXELE -> true;
                        case GETARGC -> body.optionalParameters() > 0;
                        case PUSHINT8 -> body.instructionAt(first.next()).opcode() == Opcode.DUP;
                        default -> false;
                    };
            boolean onlyMovesValues = true;
            for (int offset = body.firstInstruction(); opensLikeOne && onlyMovesValues && offset < end; ) {
                Instruction instruction = body.instructionAt(offset);
                onlyMovesValues = movesValues(instruction);
                offset = instruction.next();
            }
            return opensLikeOne && onlyMovesValues;
        } catch (FormatException e) {
            return false;
        }
    }

    static boolean isOfClosure(MethodBody body) {
        return body.instructionAt(body.firstInstruction()).opcode() == Opcode.PUSHCTXELE;
    }

    private static boolean movesValues(Instruction instruction) {
        String name = instruction.opcode().name();
        return switch (instruction.opcode()) {
            case DUP, DISC, NEW1, IDXINT8, IDXLCL1INT8, SETINDLCL1I8, SETSELF, LOADCTX, STORECTX, GETR0 -> true;
            case NILLCL1, ZEROLCL1, ONELCL1, SETLCL1, SETLCL1R0, JMP, JLT, JLE, JGT, JGE -> true;
            default -> name.startsWith("PUSH") || name.startsWith("GETARG") || name.startsWith("GETLCL");
        };
    }
}
