package tadpole.ui.source;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Project;

/** Says which open files belong to a library, and so are locked. It uses no disk. */
@FunctionalInterface
public interface LibraryFiles {
    LibraryFiles NONE = (file, path) -> false;

    /** {@code path} is where the file was found. */
    boolean include(SourceFile file, Path path);

    static LibraryFiles of(Project project) {
        return (file, path) -> project.ownership().isLibraryFile(path);
    }

    /** For the moment before a project has been read. */
    static LibraryFiles outside(Path projectFile) {
        return (file, path) -> !path.startsWith(FileNames.folderOf(projectFile));
    }

    /** An image does not say, so the author's files are taken to be those that are kept with it or its main source. */
    static LibraryFiles of(GameInfo game) {
        Path imageFolder = FileNames.folderOf(game.image().toAbsolutePath().normalize());
        Set<SourceFile> standard = game.libraryFiles();
        Optional<SourceFile> main = MainSource.of(game);
        // The libraries' own examples are kept inside them.
        boolean isInsideLibrary = main.filter(standard::contains).isPresent();
        String mainFolder = main.map(LibraryFiles::folderOf).orElse("");
        Pattern absolute = Pattern.compile("[/\\\\]|[A-Za-z]:");
        return (file, path) -> {
            if (standard.contains(file) && !isInsideLibrary) {
                return true;
            }
            boolean isNearMain = !mainFolder.isEmpty() && file.recordedPath().startsWith(mainFolder);
            return game.sources().contains(file)
                    && absolute.matcher(file.recordedPath()).lookingAt()
                    && !isNearMain
                    && !path.startsWith(imageFolder);
        };
    }

    private static String folderOf(SourceFile file) {
        String path = file.recordedPath();
        return path.substring(0, path.length() - file.fileName().length());
    }
}
