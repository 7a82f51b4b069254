package tadpole.vm.runtime.intrinsics.file;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.host.HostFiles;

/** The file safety rules. They judge where a name really leads, after {@code ..} and symbolic links. */
final class Sandbox {
    /** What the game wants to do with a file. */
    enum Use {
        READ,
        WRITE,
        /** Learn its type, size and times, which is also allowed for the folders above the sandbox. */
        EXAMINE,
        /** Like {@link #EXAMINE}, but of a link itself, wherever it leads. */
        EXAMINE_LINK,
        /** Delete it as one of a folder's contents: again the link itself. */
        REMOVE
    }

    private record Choice(Path file, Use use) {}

    private record Choices(Set<Choice> made) implements VmPart {
        @Override
        public VmPart copy() {
            return new Choices(new HashSet<>(made));
        }
    }

    private final VmOptions options;
    private final HostFiles files;
    private final Set<Choice> playersChoices;

    Sandbox(VmOptions options, HostFiles files) {
        this(options, files, new HashSet<>());
    }

    private Sandbox(VmOptions options, HostFiles files, Set<Choice> playersChoices) {
        this.playersChoices = playersChoices;
        this.options = options;
        this.files = files;
    }

    static Sandbox of(Vm vm) {
        Choices choices = vm.part(Choices.class, unused -> new Choices(new HashSet<>()));
        return new Sandbox(vm.options(), vm.host().files(), choices.made());
    }

    Path imageFolder() {
        return options.image.toAbsolutePath().resolveSibling("");
    }

    Path workingFolder() {
        return options.workingFolder != null ? options.workingFolder.toAbsolutePath() : imageFolder();
    }

    /** The absolute path for a name, with everything resolved but a link at the very end. */
    Path locate(String name) throws IOException {
        Path file;
        try {
            file = workingFolder().resolve(name);
        } catch (InvalidPathException e) {
            throw new IOException(name + " is not a valid file name", e);
        }
        Path parent = file.getParent();
        return parent == null
                ? file
                : files.realPath(parent).resolve(file.getFileName()).normalize();
    }

    void grant(Path file, Use use) {
        playersChoices.add(new Choice(file, use));
    }

    /** {@code file} comes from {@link #locate}. */
    boolean allows(Path file, Use use) throws IOException {
        boolean writing = use == Use.WRITE || use == Use.REMOVE;
        if ((writing ? options.writeSafety < 1 : options.readSafety < 2) || isChosen(file, use)) {
            return true;
        } else if (writing ? options.writeSafety > 2 : options.readSafety > 3) {
            return false;
        }
        Path sandbox = files.realPath(options.sandbox != null ? options.sandbox : workingFolder());
        Path target = use == Use.EXAMINE_LINK || use == Use.REMOVE ? file : files.realPath(file);
        return switch (use) {
            case READ -> target.startsWith(sandbox);
            case EXAMINE, EXAMINE_LINK -> target.startsWith(sandbox) || sandbox.startsWith(target);
            // Deleting and renaming act on a link itself, and writing acts on its target.
            case WRITE, REMOVE -> target.startsWith(sandbox) && file.startsWith(sandbox) && !file.equals(sandbox);
        };
    }

    private boolean isChosen(Path file, Use use) {
        return (use == Use.EXAMINE || use == Use.EXAMINE_LINK)
                ? isChosen(file, Use.READ) || isChosen(file, Use.WRITE)
                : playersChoices.contains(new Choice(file, use));
    }
}
