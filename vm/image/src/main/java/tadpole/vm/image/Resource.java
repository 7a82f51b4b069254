package tadpole.vm.image;

/** A named file that travels with the image. */
public sealed interface Resource {
    String name();

    /** Stored in the image, as release builds do. */
    record Embedded(String name, Extent contents) implements Resource {}

    /** Left on the builder's disk, as debug builds do. */
    record Linked(String name, String path) implements Resource {}
}
