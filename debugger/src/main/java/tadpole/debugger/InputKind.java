package tadpole.debugger;

/** What a waiting game wants. */
public enum InputKind {
    LINE,
    /** One character, or a key name in brackets such as {@code [up]}. Empty input means the Enter key. */
    KEY
}
