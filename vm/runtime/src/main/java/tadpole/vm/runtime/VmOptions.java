package tadpole.vm.runtime;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to run a game. Set what differs from the defaults before making the VM. */
public final class VmOptions {
    /** The image file, whose folder is where the game's own files go. */
    public final Path image;

    /** What {@code main} receives after the image's name. */
    public List<String> arguments = List.of();

    /** Whether this is the compiler's run, whose final state becomes the image. */
    public boolean preinit;

    /** Whether random numbers are the same in every run. */
    public boolean unseeded;

    /** A command script to play first. */
    public @Nullable Path replay;

    /** A saved game to start from. */
    public @Nullable Path restore;

    public VmOptions(Path image) {
        this.image = image;
    }
}
