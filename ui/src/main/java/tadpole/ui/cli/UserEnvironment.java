package tadpole.ui.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tadpole.ui.settings.SettingsFile;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.make.project.Environment;

/** Gives a command the environment that the workbench builds in, with folders from the command line searched first. */
final class UserEnvironment implements Function<List<Path>, Environment> {
    private final SettingsFile settings;
    private final PrintStream err;

    UserEnvironment(PrintStream err) {
        this(SettingsFile.ofUser(), err);
    }

    UserEnvironment(SettingsFile settings, PrintStream err) {
        this.settings = settings;
        this.err = err;
    }

    @Override
    public Environment apply(List<Path> named) {
        List<Path> remembered = new ArrayList<>();
        try {
            remembered.addAll(settings.load().libraryFolders());
        } catch (IOException e) {
            err.println(
                    "tadpole: warning: cannot read the settings in " + settings.path() + ": " + FileErrors.describe(e));
        }
        return Environment.ofUser(remembered).searchingFirst(named);
    }
}
