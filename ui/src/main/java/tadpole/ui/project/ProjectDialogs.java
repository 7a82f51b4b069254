package tadpole.ui.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The questions about a project that need a window of the system's own. Each gives nothing if the user cancels. */
public interface ProjectDialogs {
    Optional<Path> chooseFolder(String title);

    List<Path> chooseSources(Path folder);
}
