package tadpole.ui.workbench;

import java.nio.file.Path;
import tadpole.ui.help.ManualPane;

/** Tadpole's manual. */
final class HelpFeatures {
    private HelpFeatures() {}

    static void install(Workbench workbench, Shell shell) {
        Path home =
                Path.of(System.getProperty("tadpole.home", "")).toAbsolutePath().normalize();
        new ManualPane(home, workbench.services().threads(), workbench.notices(), shell.sheets, workbench::browse)
                .install(shell, () -> workbench.opener().welcoming().set(false));
    }
}
