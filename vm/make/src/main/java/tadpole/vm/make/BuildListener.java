package tadpole.vm.make;

import java.nio.file.Path;

/** Follows a build, and can cancel it. Its methods are called on any of the build's threads. */
public interface BuildListener {
    BuildListener NONE = new BuildListener() {};

    /** Calls never overlap, and their fractions never fall. */
    default void progress(BuildProgress progress) {}

    /** Text that the game printed during preinit. */
    default void preinitOutput(String text) {}

    /** The next part of what {@code -P} or {@code -Pi} asks for. */
    default void listing(String text) {}

    /** The build is about to read a source or header, or to look for one that may not exist. It may say so again. */
    default void consulting(Path file) {}

    /** Asked often, so it must be quick. Once it is true, the build ends soon and writes no image. */
    default boolean isCancelled() {
        return false;
    }
}
