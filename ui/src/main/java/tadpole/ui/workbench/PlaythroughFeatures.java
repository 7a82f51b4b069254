package tadpole.ui.workbench;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.coverage.CoverageModel;
import tadpole.ui.playthroughs.PlaythroughsPane;
import tadpole.ui.source.SourceHooks;
import tadpole.vm.make.project.FileNames;

/** The tree of playthroughs, and the lines that its tests reach. */
final class PlaythroughFeatures {
    private PlaythroughFeatures() {}

    static void install(Workbench workbench, Shell shell) {
        ObservableValue<Boolean> isOpen = workbench.opener().opened().map(Optional::isPresent);
        PlaythroughsPane.install(
                shell,
                shell.sheets,
                workbench.playthroughs(),
                workbench.services().dialogs(),
                isOpen);
        SourceHooks hooks = workbench.sources().hooks();
        hooks.whenSaved(file -> workbench.playthroughs().refresh());

        var coverage = new CoverageModel(
                workbench.opener().opened().map(file -> file.map(FileNames::folderOf)),
                then -> prepare(workbench, then),
                EditorFeatures.withOwnThread(workbench.services().threads(), "tadpole-tests"),
                workbench.notices());
        shell.stylesheet(CoverageModel.class, "coverage.css");
        hooks.marks(coverage::marksIn, coverage.lines());
        shell.command(Command.of("measure-coverage", "Mark the Lines That Tests Reach", coverage::toggle)
                .in(MenuGroup.PROJECT_TESTS)
                .checkedWhen(coverage.wanted())
                .enabledWhen(isOpen));
    }

    private static void prepare(Workbench workbench, Consumer<CoverageModel.Subject> then) {
        if (workbench.project().isOpen().getValue()) {
            workbench
                    .builds()
                    .buildForTests(
                            built -> then.accept(new CoverageModel.Subject(built.image(), built.resourceFolder())));
        } else {
            workbench.saving().ifAllAgree(() -> workbench
                    .opener()
                    .opened()
                    .getValue()
                    .ifPresent(image -> then.accept(new CoverageModel.Subject(image, FileNames.folderOf(image)))));
        }
    }
}
