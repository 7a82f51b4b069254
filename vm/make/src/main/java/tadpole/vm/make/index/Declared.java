package tadpole.vm.make.index;

import java.nio.file.Path;
import java.util.List;

/**
 * Something that the sources declare.
 *
 * @param name for an object without one, its classes and its first string
 * @param owner the name of the object that has it as a member, or else empty
 * @param signature as an author would write it, such as {@code class Lamp: Thing} or {@code burn(fuel, quietly?)}
 * @param comment the comment just above it, as plain paragraphs; empty if there is none
 */
public record Declared(
        String name, Kind kind, String owner, List<String> superclasses, String signature, Span span, String comment) {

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
        UNNAMED_OBJECT
    }

    /** The place of the name, and the last line of the definition. All count from 1. */
    public record Span(Path file, int line, int column, int lastLine) {
        public boolean holds(int otherLine) {
            return line <= otherLine && otherLine <= lastLine;
        }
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
