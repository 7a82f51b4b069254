package tadpole.vm.runtime.code;

/**
 * The decoded instruction set. It is smaller than the image's, whose short forms and combinations all map onto it.
 *
 * <p>An instruction is one {@code long}: from the low end, 8 bits of operation, 8 of count, 16 of small operand and 32 of
 * large operand. A slot is relative to the frame pointer: locals count up from 0, and arguments down from -1.
 */
public final class Op {
    /** Count: tag. Large: payload. */
    public static final int PUSH = 0;

    // Large: slot.
    public static final int GET_LOCAL = 1;
    public static final int SET_LOCAL = 2;
    public static final int SET_LOCAL_R0 = 3;

    /** Small: slot. Large: addend. Skips the general form that follows it, unless that is needed. */
    public static final int ADD_TO_LOCAL = 4;

    public static final int GENERAL_ADD_LENGTH = 4;

    public static final int GET_R0 = 5;
    public static final int PUSH_SELF = 6;
    public static final int PUSH_INVOKEE = 7;

    // Large, and small for SWAP: distance from the top of the stack.
    public static final int PICK = 8;
    public static final int DISCARD = 9;
    public static final int SWAP = 10;

    public static final int ADD = 11;
    public static final int SUBTRACT = 12;
    public static final int MULTIPLY = 13;
    public static final int DIVIDE = 14;
    public static final int MODULO = 15;
    public static final int AND = 16;
    public static final int OR = 17;
    public static final int XOR = 18;
    public static final int SHIFT_LEFT = 19;
    public static final int SHIFT_RIGHT = 20;
    public static final int SHIFT_RIGHT_LOGICAL = 21;
    public static final int NEGATE = 22;
    public static final int COMPLEMENT = 23;
    public static final int INDEX = 24;
    public static final int SET_INDEX = 25;
    public static final int NOT = 26;
    public static final int BOOLIZE = 27;

    // Count: the outcomes that are true. Large, for a jump: target.
    public static final int EQUALS = 28;
    public static final int COMPARE = 29;
    public static final int JUMP_EQUALS = 30;
    public static final int JUMP_COMPARE = 31;

    // Outcomes. Values that differ and have no order count as LESS.
    public static final int LESS = 1;
    public static final int SAME = 2;
    public static final int GREATER = 4;

    // Large: target.
    public static final int JUMP = 32;
    public static final int JUMP_TRUE = 33;
    public static final int JUMP_FALSE = 34;
    public static final int JUMP_KEEP_TRUE = 35;
    public static final int JUMP_KEEP_FALSE = 36;
    public static final int JUMP_NIL = 37;
    public static final int JUMP_NOT_NIL = 38;
    public static final int JUMP_R0_TRUE = 39;
    public static final int JUMP_R0_FALSE = 40;
    public static final int JUMP_SUBROUTINE = 41;

    /** Small: the iterator's slot. Large: where to go at its end. */
    public static final int NEXT = 42;

    /** Heads every loop, so that no run can go long without the clock advancing. */
    public static final int TICK = 43;

    // Count: arguments. Small: property. Large: the slot or object, where one is named.
    public static final int PROPERTY = 44;
    public static final int PROPERTY_OF_SELF = 45;
    public static final int PROPERTY_OF_LOCAL = 46;
    public static final int PROPERTY_OF_R0 = 47;
    public static final int PROPERTY_OF_OBJECT = 48;
    public static final int SET_PROPERTY = 49;
    public static final int SET_PROPERTY_OF_SELF = 50;
    public static final int INHERIT = 51;
    public static final int INHERIT_FROM = 52;
    public static final int DELEGATE = 53;

    /** As the small operand of the above: the property is on top of the stack. */
    public static final int PROPERTY_FROM_STACK = 0;

    // Count: arguments. Large: address, set and index, or class.
    public static final int CALL = 54;
    public static final int CALL_POINTER = 55;
    public static final int CALL_BUILTIN = 56;
    public static final int NEW = 57;
    public static final int NEW_TRANSIENT = 58;

    public static final int RETURN = 59;
    public static final int RETURN_R0 = 60;
    public static final int RETURN_SUBROUTINE = 61;

    // Large: index into the method's tables.
    public static final int SWITCH = 62;
    public static final int PUSH_TEXT = 63;
    public static final int DROP_NAMED_ARGUMENTS = 64;

    /** The next instruction takes its argument count from the stack. */
    public static final int VARIABLE_COUNT = 65;

    public static final int PUSH_ARGUMENT_COUNT = 66;
    public static final int PUSH_ARGUMENT_LIST = 67;
    public static final int SPREAD_LIST = 68;

    /** Large: one of the three that follow. */
    public static final int PUSH_CONTEXT_PART = 69;

    public static final int TARGET_PROPERTY = 1;
    public static final int TARGET_OBJECT = 2;
    public static final int DEFINING_OBJECT = 3;

    public static final int STORE_CONTEXT = 70;
    public static final int LOAD_CONTEXT = 71;
    public static final int SET_SELF = 72;
    public static final int SAY = 73;
    public static final int THROW = 74;

    /** Small: property. Fails unless evaluating it has no side effects. */
    public static final int CHECK_DATA_PROPERTY = 75;

    // Small: how many frames further out than the caller. Large: slot.
    public static final int GET_OUTER = 76;
    public static final int SET_OUTER = 77;
    public static final int OUTER_ARGUMENT_COUNT = 78;

    public static final int INVALID = 79;
    public static final int CALL_EXTERNAL = 80;
    public static final int BREAK = 81;

    /** The whole code of a native task's frame. */
    public static final int STEP_TASK = 82;

    /** Stands in for an instruction at which the debugger wants control. */
    public static final int TRAP = 83;

    public Op() {}

    public static long encode(int op, int count, int small, int large) {
        return op | count << 8 | (small & 0xFFFFL) << 16 | (long) large << 32;
    }

    public static int op(long instruction) {
        return (int) instruction & 0xFF;
    }

    public static int count(long instruction) {
        return (int) instruction >> 8 & 0xFF;
    }

    public static int small(long instruction) {
        return (int) instruction >>> 16;
    }

    public static int smallSlot(long instruction) {
        return (int) instruction >> 16;
    }

    public static int large(long instruction) {
        return (int) (instruction >> 32);
    }

    public static long withLarge(long instruction, int large) {
        return (instruction & 0xFFFFFFFFL) | (long) large << 32;
    }

    public static boolean isBranch(int op) {
        return (op >= JUMP_EQUALS && op <= NEXT) || op == SWITCH || op == RETURN_SUBROUTINE;
    }

    /** For a call of a property or a function: its target and its property pointer, as far as they are operands. */
    public static int operandsAboveArguments(long instruction) {
        int op = op(instruction);
        return (op == PROPERTY ? 1 : 0) + (op != CALL && small(instruction) == PROPERTY_FROM_STACK ? 1 : 0);
    }

    /** The value that a PUSH holds. */
    public static long constant(long instruction) {
        return (instruction & 0xFF00) << 24 | instruction >>> 32;
    }

    /** Whether a comparison's instruction takes an outcome for true. */
    public static boolean accepts(long instruction, int outcome) {
        return (count(instruction) & outcome) != 0;
    }
}
