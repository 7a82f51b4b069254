package tadpole.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionFactory;
import tadpole.ui.settings.SettingsFile;

/**
 * What the workbench needs from outside itself.
 *
 * @param libraryFolders where TADS libraries may be installed; asked in the background
 */
record Services(
        SessionFactory sessions,
        SettingsFile settings,
        Supplier<List<Path>> libraryFolders,
        Dialogs dialogs,
        Threads threads) {}
