package tadpole.ui.workbench;

import tadpole.ui.source.SourcePane;

/** The list of features. Their order is that of the tabs in each dock, and of the commands in each menu group. */
final class Features {
    private Features() {}

    static void install(Workbench workbench, Shell shell) {
        ShellFeatures.install(workbench, shell);
        SourcePane editor = EditorFeatures.install(workbench, shell);
        shell.docks.setEditor(editor);
        GameFeatures.install(workbench, shell, shell.sheets);
        MapFeatures.install(workbench, shell);
        DebuggerFeatures.install(workbench, shell, editor);
        PlaythroughFeatures.install(workbench, shell);
        TurnFeatures.install(workbench, shell);
        PlayTestFeatures.install(workbench, shell);
        HelpFeatures.install(workbench, shell);
    }
}
