package tadpole.vm.runtime.core.interpreter;

import java.util.Arrays;
import java.util.BitSet;
import tadpole.vm.runtime.code.Op;

/** The instructions that follow from one place in a method, with the number of operands on the stack before each. */
final class Region {
    private static final int MOST_OPERANDS = 100;
    private static final int UNREACHED = -1;

    final Method method;
    final int entry;

    /** At a trap, or where the region was cut short, an instruction is reached but is no member. */
    final BitSet members = new BitSet();

    final BitSet reached = new BitSet();
    final BitSet jumpTargets = new BitSet();
    private final BitSet unvisited = new BitSet();
    private final int[] depths;
    private int deepest;
    private boolean regular = true;

    /** {@code trapped} is the method's code with its traps. */
    Region(Method method, long[] trapped, int entry, int depth, int mostInstructions) {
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
    private static boolean isLeftToTrap(long[] trapped, int index) {
        int last = Op.op(trapped[index]) == Op.ADD_TO_LOCAL ? index + Op.GENERAL_ADD_LENGTH : index;
        for (int at = index; at <= last; at++) {
            if (trapped[at] == Op.TRAP) {
                return true;
            }
        }
        return false;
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

    /** Whether what follows an instruction is left to the interpreter, since the stack's depth is then unknown. */
    static boolean endsRegion(int op) {
        return op == Op.SPREAD_LIST
                || op == Op.VARIABLE_COUNT
                || op == Op.THROW
                || op == Op.INVALID
                || op == Op.CALL_EXTERNAL;
    }

    /** Where a {@code switch}, or the end of a {@code finally} block, can go; ascending. */
    int[] destinations(long instruction) {
        BitSet all = new BitSet();
        if (Op.op(instruction) == Op.SWITCH) {
            for (int target : method.decoded.switches[Op.large(instruction)].targets) {
                all.set(target);
            }
        } else {
            for (int index = 1; index < depths.length; index++) {
                all.set(index, Op.op(method.instructions[index - 1]) == Op.JUMP_SUBROUTINE);
            }
        }
        return all.stream().toArray();
    }

    private void visit(int index) {
        long instruction = method.instructions[index];
        int op = Op.op(instruction);
        int before = depths[index];
        int after = before - operandsUsed(instruction) + operandsLeft(instruction);
        regular &= operandsUsed(instruction) <= before;
        if (op == Op.SWITCH || op == Op.RETURN_SUBROUTINE) {
            for (int destination : destinations(instruction)) {
                jump(destination, after);
            }
        } else if (op == Op.JUMP || op == Op.JUMP_SUBROUTINE) {
            jump(Op.large(instruction), after);
        } else if (op >= Op.JUMP_EQUALS && op <= Op.NEXT) {
            boolean unchanged = op == Op.JUMP_KEEP_TRUE || op == Op.JUMP_KEEP_FALSE || op == Op.NEXT;
            jump(Op.large(instruction), unchanged ? before : after);
            jump(index + 1, after);
        } else if (op != Op.RETURN && op != Op.RETURN_R0 && !endsRegion(op)) {
            reach(index + 1, after);
        }
    }

    private void jump(int index, int depth) {
        reach(index, depth);
        jumpTargets.set(index);
    }

    private void reach(int index, int depth) {
        if (index >= depths.length || depth < 0 || depth > MOST_OPERANDS) {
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

    /** How far down the stack an instruction reaches. */
    private int operandsUsed(long instruction) {
        int op = Op.op(instruction);
        int count = Op.count(instruction);
        int pointer = Op.small(instruction) == Op.PROPERTY_FROM_STACK ? 1 : 0;
        return switch (op) {
            case Op.PICK, Op.SWAP -> Math.max(Op.small(instruction), Op.large(instruction)) + 1;
            case Op.DISCARD -> Op.large(instruction);
            case Op.DROP_NAMED_ARGUMENTS ->
                method.decoded.texts.get(Op.large(instruction)).size();
            case Op.SET_INDEX -> 3;
            case Op.NEGATE, Op.COMPLEMENT, Op.NOT, Op.BOOLIZE -> 1;
            case Op.SET_LOCAL, Op.SET_SELF, Op.SET_OUTER, Op.LOAD_CONTEXT, Op.SAY, Op.SWITCH, Op.RETURN -> 1;
            case Op.CALL, Op.CALL_BUILTIN, Op.NEW, Op.NEW_TRANSIENT -> count;
            case Op.CALL_POINTER -> count + 1;
            case Op.PROPERTY, Op.DELEGATE, Op.SET_PROPERTY_OF_SELF -> count + pointer + 1;
            case Op.SET_PROPERTY -> pointer + 2;
            default -> {
                if (op >= Op.PROPERTY && op <= Op.DELEGATE) {
                    yield count + pointer;
                }
                yield op >= Op.ADD && op <= Op.JUMP_COMPARE ? 2 : op >= Op.JUMP_TRUE && op <= Op.JUMP_NOT_NIL ? 1 : 0;
            }
        };
    }

    /** How many operands take the place of those used, if the instruction does not branch. */
    private int operandsLeft(long instruction) {
        int op = Op.op(instruction);
        return switch (op) {
            case Op.PICK -> operandsUsed(instruction) + 1;
            case Op.SWAP -> operandsUsed(instruction);
            case Op.PUSH, Op.GET_LOCAL, Op.GET_R0, Op.PUSH_SELF, Op.PUSH_INVOKEE, Op.JUMP_SUBROUTINE, Op.NEXT -> 1;
            case Op.PUSH_TEXT, Op.PUSH_ARGUMENT_COUNT, Op.PUSH_ARGUMENT_LIST, Op.PUSH_CONTEXT_PART -> 1;
            case Op.STORE_CONTEXT, Op.GET_OUTER, Op.OUTER_ARGUMENT_COUNT -> 1;
            default -> op >= Op.ADD && op <= Op.COMPARE ? 1 : 0;
        };
    }
}
