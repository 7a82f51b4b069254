package tadpole.ui.workbench;

import java.nio.file.Path;
import java.util.Optional;

/** The questions that need a window of the system's own. Each gives nothing if the user cancels. */
interface Dialogs {
    Optional<Path> chooseGame(Optional<Path> lastGame);

    Optional<Path> chooseFolder(String title);
}
