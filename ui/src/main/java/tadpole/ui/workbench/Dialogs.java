package tadpole.ui.workbench;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import tadpole.ui.playthroughs.ScriptDialogs;
import tadpole.ui.project.ProjectDialogs;

/** The questions that need a window of the system's own. Each gives nothing if the user cancels. */
interface Dialogs extends ProjectDialogs, ScriptDialogs {
    Optional<Path> chooseGame(Optional<Path> lastGame);

    /** Hands an address to the web browser. */
    void browse(URI address);
}
