package tadpole.vm.compiler.link;

/** How an image speaks of a source file, given the path by which the compiler knows it. */
public interface SourceNaming {
    /** Calls each file by that path, and gives no routes. */
    SourceNaming AS_COMPILED = new SourceNaming() {};

    /** What stack traces show. */
    default String nameOf(String file) {
        return file;
    }

    /** The way from the image's folder to the file, or empty. */
    default String routeTo(String file) {
        return "";
    }

    /** Whether the file is a library's, and not the author's own. */
    default boolean isLibrary(String file) {
        return false;
    }
}
