package tadpole.vm.runtime.interpreter;

/**
 * The decoded instruction set. It is smaller than the image's, whose short forms and combinations all map onto it.
 *
 * <p>An instruction is one {@code long}: from the low end, 8 bits of operation, 8 of count, 16 of small operand and 32 of
 * large operand. A slot is relative to the frame pointer: locals count up from 0, and arguments down from -1.
 */
final class Op {
    /** Count: tag. Large: payload. */
    static final int PUSH = 0;

    // Large: slot.
    static final int GET_LOCAL = 1;
    static final int SET_LOCAL = 2;
    static final int SET_LOCAL_R0 = 3;

    /** Small: slot. Large: addend. Skips the general form that follows it, unless that is needed. */
    static final int ADD_TO_LOCAL = 4;

    static final int GENERAL_ADD_LENGTH = 4;

    static final int GET_R0 = 5;
    static final int PUSH_SELF = 6;
    static final int PUSH_INVOKEE = 7;

    // Large, and small for SWAP: distance from the top of the stack.
    static final int PICK = 8;
    static final int DISCARD = 9;
    static final int SWAP = 10;

    static final int ADD = 11;
    static final int SUBTRACT = 12;
    static final int MULTIPLY = 13;
    static final int DIVIDE = 14;
    static final int MODULO = 15;
    static final int AND = 16;
    static final int OR = 17;
    static final int XOR = 18;
    static final int SHIFT_LEFT = 19;
    static final int SHIFT_RIGHT = 20;
    static final int SHIFT_RIGHT_LOGICAL = 21;
    static final int NEGATE = 22;
    static final int COMPLEMENT = 23;
    static final int INDEX = 24;
    static final int SET_INDEX = 25;
    static final int NOT = 26;
    static final int BOOLIZE = 27;

    // Count: the outcomes that are true. Large, for a jump: target.
    static final int EQUALS = 28;
    static final int COMPARE = 29;
    static final int JUMP_EQUALS = 30;
    static final int JUMP_COMPARE = 31;

    // Outcomes. Values that differ and have no order count as LESS.
    static final int LESS = 1;
    static final int SAME = 2;
    static final int GREATER = 4;

    // Large: target.
    static final int JUMP = 32;
    static final int JUMP_TRUE = 33;
    static final int JUMP_FALSE = 34;
    static final int JUMP_KEEP_TRUE = 35;
    static final int JUMP_KEEP_FALSE = 36;
    static final int JUMP_NIL = 37;
    static final int JUMP_NOT_NIL = 38;
    static final int JUMP_R0_TRUE = 39;
    static final int JUMP_R0_FALSE = 40;
    static final int JUMP_SUBROUTINE = 41;

    /** Small: the iterator's slot. Large: where to go at its end. */
    static final int NEXT = 42;

    /** Heads every loop, so that no run can go long without the clock advancing. */
    static final int TICK = 43;

    // Count: arguments. Small: property. Large: the slot or object, where one is named.
    static final int PROPERTY = 44;
    static final int PROPERTY_OF_SELF = 45;
    static final int PROPERTY_OF_LOCAL = 46;
    static final int PROPERTY_OF_R0 = 47;
    static final int PROPERTY_OF_OBJECT = 48;
    static final int SET_PROPERTY = 49;
    static final int SET_PROPERTY_OF_SELF = 50;
    static final int INHERIT = 51;
    static final int INHERIT_FROM = 52;
    static final int DELEGATE = 53;

    /** As the small operand of the above: the property is on top of the stack. */
    static final int PROPERTY_FROM_STACK = 0;

    // Count: arguments. Large: address, set and index, or class.
    static final int CALL = 54;
    static final int CALL_POINTER = 55;
    static final int CALL_BUILTIN = 56;
    static final int NEW = 57;
    static final int NEW_TRANSIENT = 58;

    static final int RETURN = 59;
    static final int RETURN_R0 = 60;
    static final int RETURN_SUBROUTINE = 61;

    // Large: index into the method's tables.
    static final int SWITCH = 62;
    static final int PUSH_TEXT = 63;
    static final int DROP_NAMED_ARGUMENTS = 64;

    /** The next instruction takes its argument count from the stack. */
    static final int VARIABLE_COUNT = 65;

    static final int PUSH_ARGUMENT_COUNT = 66;
    static final int PUSH_ARGUMENT_LIST = 67;
    static final int SPREAD_LIST = 68;

    /** Large: one of the three that follow. */
    static final int PUSH_CONTEXT_PART = 69;

    static final int TARGET_PROPERTY = 1;
    static final int TARGET_OBJECT = 2;
    static final int DEFINING_OBJECT = 3;

    static final int STORE_CONTEXT = 70;
    static final int LOAD_CONTEXT = 71;
    static final int SET_SELF = 72;
    static final int SAY = 73;
    static final int THROW = 74;

    /** Small: property. Fails unless evaluating it has no side effects. */
    static final int CHECK_DATA_PROPERTY = 75;

    // Small: how many frames further out than the caller. Large: slot.
    static final int GET_OUTER = 76;
    static final int SET_OUTER = 77;
    static final int OUTER_ARGUMENT_COUNT = 78;

    static final int INVALID = 79;
    static final int CALL_EXTERNAL = 80;
    static final int BREAK = 81;

    /** The whole code of a native task's frame. */
    static final int STEP_TASK = 82;

    /** Stands in for an instruction at which the debugger wants control. */
    static final int TRAP = 83;

    private Op() {}

    static long encode(int op, int count, int small, int large) {
        return op | count << 8 | (small & 0xFFFFL) << 16 | (long) large << 32;
    }

    static int op(long instruction) {
        return (int) instruction & 0xFF;
    }

    static int count(long instruction) {
        return (int) instruction >> 8 & 0xFF;
    }

    static int small(long instruction) {
        return (int) instruction >>> 16;
    }

    static int smallSlot(long instruction) {
        return (int) instruction >> 16;
    }

    static int large(long instruction) {
        return (int) (instruction >> 32);
    }

    static long withLarge(long instruction, int large) {
        return (instruction & 0xFFFFFFFFL) | (long) large << 32;
    }

    static boolean isBranch(int op) {
        return (op >= JUMP_EQUALS && op <= NEXT) || op == SWITCH || op == RETURN_SUBROUTINE;
    }

    /** For a call of a property or a function: its target and its property pointer, as far as they are operands. */
    static int operandsAboveArguments(long instruction) {
        int op = op(instruction);
        return (op == PROPERTY ? 1 : 0) + (op != CALL && small(instruction) == PROPERTY_FROM_STACK ? 1 : 0);
    }

    /** The value that a PUSH holds. */
    static long constant(long instruction) {
        return (instruction & 0xFF00) << 24 | instruction >>> 32;
    }

    /** Whether a comparison's instruction takes an outcome for true. */
    static boolean accepts(long instruction, int outcome) {
        return (count(instruction) & outcome) != 0;
    }
}
