package tadpole.ui.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.ProjectEditor;

/** A source or header that is to be made, by the name that the user typed. */
record NewFile(String typed) {
    /** Characters that some system refuses in a name, and that would keep a project from moving there. */
    static final Pattern UNPORTABLE = Pattern.compile("[\\\\:*?\"<>|\\p{Cntrl}]");

    Optional<String> mistake() {
        if (typed.isBlank()) {
            return Optional.of("Type a name for the file.");
        }
        if (UNPORTABLE.matcher(typed).find()) {
            return Optional.of("A file's name cannot hold any of \\ : * ? \" < > |");
        }
        String name = typed.strip();
        return name.startsWith("/") || name.endsWith("/") || ("/" + name).contains("/../")
                ? Optional.of("Name a file inside the project's folder, such as cellar or rooms/cellar.")
                : Optional.empty();
    }

    Path beside(Path projectFile) {
        String name = typed.strip();
        return projectFile
                .resolveSibling(isHeader() || endsWith(".t") ? name : name + ".t")
                .normalize();
    }

    /** Uses the disk, and never overwrites. */
    void addTo(ProjectView project) throws IOException {
        Path file = beside(project.file());
        if (Files.exists(file)) {
            throw new IOException(file + " exists already; use Add Existing Files to list it");
        }
        Files.createDirectories(FileNames.folderOf(file));
        String includes = isHeader() ? "" : Starter.usedBy(project.project()).includes();
        Files.writeString(file, "#charset \"utf-8\"\n" + includes + "\n", StandardOpenOption.CREATE_NEW);
        if (!isHeader()) {
            ProjectEditor.addSource(project.file(), file);
        }
    }

    private boolean isHeader() {
        return endsWith(".h");
    }

    private boolean endsWith(String extension) {
        return typed.strip().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
