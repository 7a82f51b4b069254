package tadpole.vm.runtime.jvm;

import java.util.Arrays;
import java.util.BitSet;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.MethodDecoder;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.interpreter.Flow;
import tadpole.vm.runtime.core.interpreter.OpRow;
import tadpole.vm.runtime.core.interpreter.OpTable;

/** The instructions that follow from one place in a method, with the number of operands on the stack before each. */
final class Region {
    private static final int MOST_OPERANDS = 100;
    private static final int UNREACHED = -1;

    final DecodedMethod method;
    final int entry;

    /** At a trap, or where the region was cut short, an instruction is reached but is no member. */
    final BitSet members = new BitSet();

    final BitSet reached = new BitSet();
    final BitSet jumpTargets = new BitSet();
    private final OpTable opTable;
    private final BitSet unvisited = new BitSet();
    private final int[] depths;
    private int deepest;
    private boolean regular = true;

    /** {@code trapped} is the method's code with its traps. */
    Region(OpTable opTable, DecodedMethod method, long[] trapped, int entry, int depth, int mostInstructions) {
        this.opTable = opTable;
        this.method = method;
        this.entry = entry;
        depths = new int[method.instructions.length];
        Arrays.fill(depths, UNREACHED);
        jump(entry, depth);
        for (int count = 0; count < mostInstructions && regular && !unvisited.isEmpty(); count++) {
            int ahead = unvisited.nextSetBit(entry);
            int index = ahead >= 0 ? ahead : unvisited.nextSetBit(0);
            unvisited.clear(index);
            if (!isLeftToTrap(trapped, index)) {
                members.set(index);
                visit(index);
            }
        }
    }

    /** Only the interpreter knows whether it skips a trap in the general form of an addition. */
    private boolean isLeftToTrap(long[] trapped, int index) {
        int last = opTable.rowOf(trapped[index]).flow() == Flow.ONWARD_OR_SKIP
                ? index + MethodDecoder.GENERAL_ADD_LENGTH
                : index;
        for (int at = index; at <= last; at++) {
            if (trapped[at] == Op.TRAP) {
                return true;
            }
        }
        return false;
    }

    static boolean allowsDepth(int depth) {
        return depth >= 0 && depth <= MOST_OPERANDS;
    }

    boolean isWholeCall() {
        return entry == 0 && depths[0] == 0;
    }

    /** Whether each instruction has one depth, whichever way it is reached. Only damaged code fails this. */
    boolean isRegular() {
        return regular;
    }

    int depthAt(int index) {
        return depths[index];
    }

    int deepest() {
        return deepest;
    }

    private void visit(int index) {
        long instruction = method.instructions[index];
        OpRow row = opTable.rowOf(instruction);
        int depth = depths[index];
        regular &= row.valuesNeeded(method, instruction) <= depth;
        if (row.jumps()) {
            BitSet targets = row.targets(method, instruction);
            for (int target = targets.nextSetBit(0); target >= 0; target = targets.nextSetBit(target + 1)) {
                jump(target, depth + row.growthAtTarget(method, instruction));
            }
        }
        if (row.goesOn() && row.jumps()) {
            jump(index + 1, depth + row.growth(method, instruction));
        } else if (row.goesOn()) {
            reach(index + 1, depth + row.growth(method, instruction));
        }
    }

    private void jump(int index, int depth) {
        reach(index, depth);
        jumpTargets.set(index);
    }

    private void reach(int index, int depth) {
        if (index >= depths.length || !allowsDepth(depth)) {
            regular = false;
        } else if (depths[index] == UNREACHED) {
            depths[index] = depth;
            deepest = Math.max(deepest, depth);
            reached.set(index);
            unvisited.set(index);
        } else {
            regular &= depths[index] == depth;
        }
    }
}
