package tadpole.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionFactory;
import tadpole.ui.settings.SettingsFile;
import tadpole.vm.make.project.Environment;

/**
 * What the workbench needs from outside itself.
 *
 * @param libraryFolders where TADS libraries may be installed; asked in the background
 * @param environments gives the environment of a build, with the user's library folders; asked in the background
 * @param buildThread runs builds, in order, so that a long one holds up no other use of the disk
 */
record Services(
        SessionFactory sessions,
        SettingsFile settings,
        Supplier<List<Path>> libraryFolders,
        Dialogs dialogs,
        Threads threads,
        Function<List<Path>, Environment> environments,
        Executor buildThread) {}
