package tadpole.vm.language.answer;

import java.util.List;

/**
 * Something that the sources declare.
 *
 * @param name for an object without one, a description such as {@code AskTopic lamp}
 * @param owner the name of the object that has it as a member, or else empty
 * @param signature as an author would write it, such as {@code class Lamp: Thing} or {@code burn(fuel, quietly?)}
 * @param span its name, or the macro that made it
 * @param extent the whole definition, which holds the span
 * @param comment the comment just above it, as plain paragraphs; empty if there is none
 */
public record Declared(
        String name,
        Kind kind,
        String owner,
        List<String> superclasses,
        String signature,
        Span span,
        Span extent,
        String comment,
        boolean inLibrary) {
    /** What is declared. */
    public enum Kind {
        CLASS,
        OBJECT,
        FUNCTION,
        MACRO,
        ENUMERATOR,
        METHOD,
        PROPERTY,
        GRAMMAR,
        /** A {@code modify} of a class or object. */
        MODIFICATION,
        UNNAMED_OBJECT,
        /** A parameter or local variable. */
        LOCAL
    }

    public Declared {
        superclasses = List.copyOf(superclasses);
    }

    public boolean isMember() {
        return !owner.isEmpty();
    }

    /** The signature, after the owner's name if it has an owner. */
    public String title() {
        return isMember() ? owner + "." + signature : signature;
    }
}
