package tadpole.vm.language.answer;

/**
 * A place where a name is declared or used.
 *
 * @param span the name, or what stands for it: a macro, {@code action} in a {@code dobjFor}, a template's value or a {@code +}
 * @param within the function, object or {@code object.member} that it is in, or else empty
 * @param lineText the whole line on which the span starts
 */
public record Usage(Span span, Role role, String within, String lineText, boolean inLibrary) {
    /** What is done with the name there. */
    public enum Role {
        DECLARATION,
        READ,
        WRITE,
        /** A {@code +} puts an object inside the one of this name. */
        CONTAINS
    }
}
