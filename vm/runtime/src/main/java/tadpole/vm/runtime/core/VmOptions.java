package tadpole.vm.runtime.core;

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

    /** If not null, this takes the place of the host's seeds, and each turn gets numbers of its own; see {@link TurnSeeds}. */
    public @Nullable Long steadySeed;

    /** A command script to play first. */
    public @Nullable Path replay;

    /** A file to record all input in, as an event script. */
    public @Nullable Path inputLog;

    /** The TADS name of the character set of the screen, scripts, logs and text files. */
    public String characterSet = "utf-8";

    /** A saved game to start from. */
    public @Nullable Path restore;

    /** The file safety level for reading: 0 and 1 allow any file, 2 and 3 those in the sandbox, and 4 none. */
    public int readSafety = 2;

    /** The file safety level for writing: 0 allows any file, 1 and 2 those in the sandbox, and 3 and 4 none. */
    public int writeSafety = 2;

    /** Where relative file names start, if not in the image's folder. */
    public @Nullable Path workingFolder;

    /** The folder that file safety confines the game to, if not the working folder. */
    public @Nullable Path sandbox;

    /** Where loose resource files are, if not in the image's folder. */
    public @Nullable Path resourceFolder;

    /** What compiles the source of a DynamicFunc. Without one, a game can only run those that it already has. */
    public @Nullable RuntimeCompiler compiler;

    /** About how often the interpreter takes up a busy method before that is compiled to JVM code. The game cannot tell. */
    public int compileAfter = Integer.getInteger("tadpole.compileAfter", 8_000);

    public VmOptions(Path image) {
        this.image = image;
    }
}
