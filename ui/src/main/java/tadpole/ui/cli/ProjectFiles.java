package tadpole.ui.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tadpole.vm.disk.FileErrors;

/** Finds the project or image that a command's argument means. */
final class ProjectFiles {
    private ProjectFiles() {}

    static boolean isProject(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".t3m");
    }

    /** The file of this name, or else of this name and the first extension that gives one. Failing that, the name. */
    static Path completed(Path name, String... extensions) {
        if (!Files.isRegularFile(name) && name.getFileName() != null) {
            for (String extension : extensions) {
                Path file = name.resolveSibling(name.getFileName() + extension);
                if (Files.isRegularFile(file)) {
                    return file;
                }
            }
        }
        return name;
    }

    /** For a command that takes a project or an image. The project can be rebuilt, so it comes first. */
    static Path game(Path name) {
        return completed(name, ".t3m", ".t3");
    }

    /** A folder's only project file; a file, as it is. */
    static Path within(Path target) throws IOException, UsageException {
        if (!Files.exists(target)) {
            Path completed = game(target);
            if (Files.exists(completed)) {
                return completed;
            }
            throw new UsageException(target + ": no such file");
        } else if (!Files.isDirectory(target)) {
            return target;
        }
        try (Stream<Path> files = Files.list(target)) {
            List<Path> projects = files.filter(ProjectFiles::isProject).toList();
            if (projects.size() != 1) {
                throw new UsageException(
                        target + " holds " + projects.size() + " project files (.t3m); name the one you mean");
            }
            return projects.get(0);
        } catch (IOException e) {
            throw new IOException("cannot read " + target + ": " + FileErrors.describe(e), e);
        }
    }
}
