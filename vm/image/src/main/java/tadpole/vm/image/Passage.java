package tadpole.vm.image;

/**
 * Where a property that is a plain double-quoted string was written. It has no code, and so no line record. Only Tadpole's
 * compiler records these.
 *
 * @param source an index into {@link DebugInfo#sources}
 */
public record Passage(int object, int property, int source, int line) {
    /** The layout's version is part of the block's name, so that a reader passes over a later layout. */
    static final String BLOCK = "TPS1";
}
