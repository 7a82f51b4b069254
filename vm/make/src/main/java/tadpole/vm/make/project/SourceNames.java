package tadpole.vm.make.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * What a game calls its files, in stack traces and {@code __FILE__}. No name depends on where the project or a library is
 * kept: the author's files go by their way from the project's folder, and a library's by the project's name for it.
 */
public final class SourceNames {
    private final Path project;

    /** What each folder is called; empty for one whose files go by their bare names. */
    private final Map<Path, String> folders = new HashMap<>();

    SourceNames(Path project) {
        this.project = project;
        folders.put(project, "");
    }

    /** A folder keeps the first name that it is given. */
    void nameFolder(Path folder, String name) {
        folders.putIfAbsent(folder, name);
    }

    /** With forward slashes on every system. */
    public String of(Path file) {
        for (Path folder = file; folder != null; folder = folder.getParent()) {
            String name = folders.get(folder);
            if (name != null) {
                String rest = FileNames.route(folder, file);
                return name.isEmpty() || rest.isEmpty() ? name + rest : name + "/" + rest;
            }
        }
        return FileNames.route(project, file);
    }
}
