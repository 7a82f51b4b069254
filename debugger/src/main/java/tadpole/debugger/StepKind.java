package tadpole.debugger;

/** How far a step goes. */
public enum StepKind {
    INTO,
    OVER,
    OUT,
    /** One byte-code instruction, into calls. It needs no debug records. */
    INSTRUCTION
}
