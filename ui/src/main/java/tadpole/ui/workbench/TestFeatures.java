package tadpole.ui.workbench;

import java.util.function.Consumer;
import tadpole.debugger.SourceFile;
import tadpole.ui.common.Threads;
import tadpole.ui.source.SourcesViewModel;
import tadpole.ui.transcripts.TestsModel;
import tadpole.ui.transcripts.TestsPane;
import tadpole.vm.make.project.FileNames;

/** Transcript tests, of the project's own build or else of the open image. */
final class TestFeatures {
    private TestFeatures() {}

    static void install(Workbench workbench, Shell shell) {
        Threads threads = workbench.services().threads();
        var model = new TestsModel(
                workbench.opener().opened().map(file -> file.map(FileNames::folderOf)),
                then -> prepare(workbench, then),
                threads,
                EditorFeatures.withOwnThread(threads, "tadpole-tests").background());
        SourcesViewModel sources = workbench.sources();
        TestsPane.install(
                shell,
                shell.sheets,
                model,
                workbench.session(),
                sources.hooks(),
                file -> sources.edit(new SourceFile(file.toString())));
    }

    private static void prepare(Workbench workbench, Consumer<TestsModel.Subject> then) {
        if (workbench.project().isOpen().getValue()) {
            workbench
                    .builds()
                    .buildForTests(built -> then.accept(new TestsModel.Subject(built.image(), built.resourceFolder())));
        } else {
            workbench.saving().ifAllAgree(() -> workbench
                    .opener()
                    .opened()
                    .getValue()
                    .ifPresent(image -> then.accept(new TestsModel.Subject(image, FileNames.folderOf(image)))));
        }
    }
}
