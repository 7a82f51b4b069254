package tadpole.vm.runtime.core.interpreter;

/** Where a frame goes after an instruction, unless that fails. */
public enum Flow {
    /** To the next instruction. */
    ONWARD,

    /** To the next instruction, or past the general form of an addition that begins there. */
    ONWARD_OR_SKIP,

    /** To its targets only. */
    JUMP,

    /** To its target or to the next instruction. */
    BRANCH,

    /** Like {@link #BRANCH}, but the stack stays as it was if it jumps. */
    BRANCH_KEEPING_STACK,

    /** To just after any jump to a subroutine. */
    END_OF_SUBROUTINE,

    /** Back to its caller. */
    RETURN,

    /** Only running it tells where, or with how many operands. */
    UNFORESEEN
}
