package tadpole.vm.runtime.core.interpreter;

/** Something that an instruction works on, besides the values that it always takes from the stack. */
public enum Operand {
    /** Count: the tag of a value. Large: its payload. */
    CONSTANT,

    /** Count: how many arguments it takes from the stack, beneath all else that it takes. */
    ARGUMENTS,

    /** Count: the outcomes of a comparison that are true. */
    OUTCOMES,

    /** Small: a property, or else {@code PROPERTY_FROM_STACK}, and then it first takes a pointer from the stack. */
    PROPERTY,

    /** Like {@link #PROPERTY}, except that a pointer stays on the stack. */
    PEEKED_PROPERTY,

    /** Small: a slot. */
    SMALL_SLOT,

    /** Small: how many frames further out than the caller. */
    FRAME_LEVEL,

    /** Large: a slot. Locals count up from 0, and arguments down from -1. */
    SLOT,

    /** Large: an object's ID. */
    OBJECT,

    /** Large: the index of the instruction to jump to. */
    TARGET,

    /** Large: an index into the method's switch tables. */
    CASES,

    /** Large: an index into the method's texts. */
    TEXT,

    /** Large: an index into the method's texts. It takes a value from the stack for each name there. */
    NAMES,

    /** Large: how many values it takes from the stack. */
    AMOUNT,

    /** Large and small: distances from the top of the stack. */
    DISTANCES,

    /** Large: a function's address, an intrinsic function's set and index, or an intrinsic class's index. */
    CALLEE,

    /** Large: a plain number. */
    NUMBER,

    /** The frame's {@code self}. */
    SELF,

    /** What the last call returned. */
    R0
}
