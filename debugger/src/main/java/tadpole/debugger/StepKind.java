package tadpole.debugger;

/** How far a step goes. */
public enum StepKind {
    INTO,
    OVER,
    OUT
}
