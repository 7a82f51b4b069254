package tadpole.vm.make;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.link.SourceNaming;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Ownership;
import tadpole.vm.make.project.SourceNames;

/** Names a project's files for one image, and tells debuggers the way to them without spelling out where the project is. */
record ImageSources(SourceNames names, Ownership ownership, Path image) implements SourceNaming {
    @Override
    public String nameOf(String file) {
        Path path = onDisk(file);
        return path == null ? file : names.of(path);
    }

    @Override
    public String routeTo(String file) {
        Path path = onDisk(file);
        if (path == null) {
            return "";
        }
        // A way through the root would tell no less than the absolute path, and would break when the project moved.
        boolean sharesFolder = path.getNameCount() > 0 && path.getName(0).equals(image.getName(0));
        return sharesFolder ? FileNames.route(FileNames.folderOf(image), path) : file.replace(File.separatorChar, '/');
    }

    @Override
    public boolean isLibrary(String file) {
        Path path = onDisk(file);
        return path != null && ownership.isLibraryFile(path);
    }

    /** Null for a name that {@code #line} made up. */
    private static @Nullable Path onDisk(String file) {
        try {
            Path path = Path.of(file);
            return path.isAbsolute() ? path : null;
        } catch (InvalidPathException madeUp) {
            return null;
        }
    }
}
