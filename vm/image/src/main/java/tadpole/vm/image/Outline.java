package tadpole.vm.image;

import java.util.List;

/**
 * The lines on which each object, property and function was written. Standard debug records have lines only for code, so
 * only Tadpole's compiler records this.
 *
 * @param longStatements those that take more than one line, of which a line record has only the first
 */
public record Outline(List<ObjectEntry> objects, List<FunctionEntry> functions, List<Lines> longStatements) {
    /** As with {@link Passage#BLOCK}, the name has the layout's version. */
    static final String BLOCK = "TOL1";

    /** From the first line to the last, in one of {@link DebugInfo#sources}. */
    public record Lines(int source, int first, int last) {}

    /**
     * An object, class, grammar rule or {@code modify}.
     *
     * @param base the object that it modifies, or 0
     * @param properties those that were written, and not those that the compiler implies
     */
    public record ObjectEntry(int id, int base, Lines lines, List<PropertyEntry> properties) {}

    /** One property of one object. */
    public record PropertyEntry(int id, Content content, Lines lines) {}

    /** A function. One that a {@code modify} has taken the place of has no symbol, but has its name here. */
    public record FunctionEntry(int address, String name, Lines lines) {}

    /** What a property was written with. */
    public enum Content {
        OTHER,
        CODE,
        /** A double-quoted string without embeddings. */
        DISPLAYED_TEXT,
        /** A single-quoted string without embeddings, or a constant list that has one. */
        TEXT
    }
}
