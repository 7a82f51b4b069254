package tadpole.ui.playthroughs;

import java.nio.file.Path;
import java.util.Optional;

/** The system's own dialogs for scripts. Each gives nothing if the user cancels. */
public interface ScriptDialogs {
    Optional<Path> chooseScriptToOpen(Path folder);

    Optional<Path> chooseScriptToSave(Path suggestion);
}
