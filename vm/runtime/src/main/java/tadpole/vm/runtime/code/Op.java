package tadpole.vm.runtime.code;

/**
 * The decoded instruction set. It is smaller than the image's, whose short forms and combinations all map onto it. The
 * numbers mean nothing, and are stored nowhere. What each opcode takes and does is in the interpreter's {@code OpTable}.
 *
 * <p>An instruction is one {@code long}: from the low end, 8 bits of opcode, 8 of count, 16 of small operand and 32 of
 * large operand.
 */
public final class Op {
    public static final int PUSH = 0;
    public static final int GET_LOCAL = 1;
    public static final int SET_LOCAL = 2;
    public static final int SET_LOCAL_R0 = 3;

    /** Skips the general form of the addition, which follows it, unless that is needed. */
    public static final int ADD_TO_LOCAL = 4;

    public static final int GET_R0 = 5;
    public static final int PUSH_SELF = 6;
    public static final int PUSH_INVOKEE = 7;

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

    public static final int EQUALS = 28;
    public static final int COMPARE = 29;
    public static final int JUMP_EQUALS = 30;
    public static final int JUMP_COMPARE = 31;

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

    /** Pushes an iterator's next value, or jumps at its end. */
    public static final int NEXT = 42;

    /** Heads every loop, so that no run can go long without the clock advancing. */
    public static final int TICK = 43;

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

    public static final int CALL = 54;
    public static final int CALL_POINTER = 55;
    public static final int CALL_BUILTIN = 56;
    public static final int NEW = 57;
    public static final int NEW_TRANSIENT = 58;

    public static final int RETURN = 59;
    public static final int RETURN_R0 = 60;
    public static final int RETURN_SUBROUTINE = 61;

    public static final int SWITCH = 62;
    public static final int PUSH_TEXT = 63;
    public static final int DROP_NAMED_ARGUMENTS = 64;

    /** The next instruction takes its argument count from the stack. */
    public static final int VARIABLE_COUNT = 65;

    public static final int PUSH_ARGUMENT_COUNT = 66;
    public static final int PUSH_ARGUMENT_LIST = 67;
    public static final int SPREAD_LIST = 68;
    public static final int PUSH_TARGET_PROPERTY = 69;
    public static final int PUSH_TARGET_OBJECT = 70;
    public static final int PUSH_DEFINING_OBJECT = 71;
    public static final int STORE_CONTEXT = 72;
    public static final int LOAD_CONTEXT = 73;
    public static final int SET_SELF = 74;
    public static final int SAY = 75;
    public static final int THROW = 76;

    /** Fails unless evaluating the property has no side effects. */
    public static final int CHECK_DATA_PROPERTY = 77;

    public static final int GET_OUTER = 78;
    public static final int SET_OUTER = 79;
    public static final int OUTER_ARGUMENT_COUNT = 80;

    public static final int INVALID = 81;
    public static final int CALL_EXTERNAL = 82;
    public static final int BREAK = 83;

    /** The whole code of a native task's frame. */
    public static final int STEP_TASK = 84;

    /** Stands in for an instruction at which the debugger wants control. */
    public static final int TRAP = 85;

    /** In place of a property, as the small operand: a pointer to it is on top of the stack. */
    public static final char PROPERTY_FROM_STACK = 0;

    /** Every opcode is below this. */
    public static final short LIMIT = 1 << 8;

    private Op() {}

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

    /** The value that a PUSH holds. */
    public static long constant(long instruction) {
        return (instruction & 0xFF00) << 24 | instruction >>> 32;
    }

    /** Whether a comparison's instruction takes an {@link Outcome} for true. */
    public static boolean accepts(long instruction, int outcome) {
        return (count(instruction) & outcome) != 0;
    }
}
