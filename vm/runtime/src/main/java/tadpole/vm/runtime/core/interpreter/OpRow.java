package tadpole.vm.runtime.core.interpreter;

import java.io.Serializable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.Op;

/**
 * What {@link OpTable} says of one opcode, and what follows from that for an instruction.
 *
 * @param operands a bit for each {@link Operand} that it has
 * @param pops how many values it takes from the stack, besides those that its operands call for
 * @param pushes how many values it then leaves there
 * @param fastPath gives up, with {@link OperatorFastPaths#UNKNOWN}, only if there is a fallback
 * @param fallback how compiled code reaches the general form
 */
public record OpRow(
        int operands,
        int pops,
        int pushes,
        Flow flow,
        @Nullable FastPath fastPath,
        @Nullable Fallback fallback) {

    /** A reference to a method of {@link InterpreterFallbacks}; serializable for the reason that {@link FastPath} is. */
    public interface Fallback extends Serializable {
        boolean run(InterpreterFallbacks fallbacks, Frame frame, int site, long instruction);
    }

    static OpRow row(int pops, int pushes, Operand... operands) {
        int bits = 0;
        for (Operand operand : operands) {
            bits |= bit(operand);
        }
        return new OpRow(bits, pops, pushes, Flow.ONWARD, null, null);
    }

    OpRow goes(Flow newFlow) {
        return new OpRow(operands, pops, pushes, newFlow, fastPath, fallback);
    }

    OpRow fast(FastPath newFastPath) {
        return new OpRow(operands, pops, pushes, flow, newFastPath, fallback);
    }

    OpRow general(Fallback newFallback) {
        return new OpRow(operands, pops, pushes, flow, fastPath, newFallback);
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave this record, and every slow call tests one.
    private static int bit(Operand operand) {
        return 1 << operand.ordinal();
    }

    public boolean has(Operand operand) {
        return (operands & bit(operand)) != 0;
    }

    public boolean popsPropertyPointer(long instruction) {
        return Op.small(instruction) == Op.PROPERTY_FROM_STACK && has(Operand.PROPERTY);
    }

    /** For a call: its receiver and its property pointer, as far as they are on the stack. */
    public int valuesAboveArguments(long instruction) {
        return pops + (popsPropertyPointer(instruction) ? 1 : 0);
    }

    /** How many values must be on the stack. */
    public int valuesNeeded(DecodedMethod method, long instruction) {
        return has(Operand.DISTANCES)
                ? Math.max(Op.small(instruction), Op.large(instruction)) + 1
                : valuesTaken(method, instruction);
    }

    private int valuesTaken(DecodedMethod method, long instruction) {
        return valuesAboveArguments(instruction)
                + (has(Operand.ARGUMENTS) ? Op.count(instruction) : 0)
                + (has(Operand.AMOUNT) ? Op.large(instruction) : 0)
                + (has(Operand.NAMES) ? method.texts.get(Op.large(instruction)).size() : 0);
    }

    /** By how many values the stack has grown at the next instruction. */
    public int growth(DecodedMethod method, long instruction) {
        return pushes - valuesTaken(method, instruction);
    }

    /** By how many values the stack has grown at one of the {@link #targets}. */
    public int growthAtTarget(DecodedMethod method, long instruction) {
        return flow == Flow.BRANCH_KEEPING_STACK ? 0 : growth(method, instruction);
    }

    /** Whether the next instruction can follow, with the {@link #growth} foreseen. */
    public boolean goesOn() {
        return switch (flow) {
            case ONWARD, ONWARD_OR_SKIP, BRANCH, BRANCH_KEEPING_STACK -> true;
            case JUMP, END_OF_SUBROUTINE, RETURN, UNFORESEEN -> false;
        };
    }

    public boolean jumps() {
        return switch (flow) {
            case JUMP, BRANCH, BRANCH_KEEPING_STACK, END_OF_SUBROUTINE -> true;
            case ONWARD, ONWARD_OR_SKIP, RETURN, UNFORESEEN -> false;
        };
    }

    /** The indexes that it can jump to. */
    public BitSet targets(DecodedMethod method, long instruction) {
        BitSet targets = new BitSet();
        if (has(Operand.TARGET)) {
            targets.set(Op.large(instruction));
        } else if (has(Operand.CASES)) {
            for (int target : method.switches[Op.large(instruction)].targets) {
                targets.set(target);
            }
        } else if (flow == Flow.END_OF_SUBROUTINE) {
            for (int index = 1; index < method.instructions.length; index++) {
                targets.set(index, Op.op(method.instructions[index - 1]) == Op.JUMP_SUBROUTINE);
            }
        }
        return targets;
    }
}
