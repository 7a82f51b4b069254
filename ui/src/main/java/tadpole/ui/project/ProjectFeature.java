package tadpole.ui.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import tadpole.debugger.SourceFile;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.controls.PaneButtons;
import tadpole.ui.controls.Sheets;
import tadpole.ui.session.SessionModel;
import tadpole.ui.settings.SettingsModel;

/** The project tree, and the commands that make a project and change its files and libraries. */
public record ProjectFeature(
        ProjectModel project, SettingsModel settings, Sheets sheets, ProjectDialogs dialogs, Threads threads) {

    /** The project's tests and scripts, and how one is played. */
    public record Scripts(ObservableValue<List<Path>> files, Consumer<Path> play) {}

    /** Asks for a new project, makes it, and hands its file to {@code open}. */
    public void newProject(Consumer<Path> open) {
        var form = new NewProjectForm(sheets, threads, dialogs::chooseFolder, open);
        sheets.show(form, form.firstField());
    }

    public void install(
            Contributions window, SessionModel session, Notices notices, Consumer<SourceFile> edit, Scripts scripts) {
        var pane = new ProjectPane(project, session, scripts, edit, this::editLibraryFolders);
        window.stylesheet(ProjectFeature.class, "project.css");
        window.pane(PaneSpec.shown("project", "Project", Dock.LEFT, pane));

        List<Command> commands = List.of(
                Command.of("play-script", "Play Selected Script", () -> pane.selectedScript()
                                .getValue()
                                .ifPresent(scripts.play()))
                        .enabledWhen(pane.selectedScript().map(Optional::isPresent)),
                Command.of("new-file", "New File…", () -> newFile(edit))
                        .withKeys("Shortcut+N")
                        .enabledWhen(project.isOpen()),
                Command.of("add-files", "Add Existing Files…", this::addFiles).enabledWhen(project.isOpen()),
                Command.of("remove-file", "Remove Selected File from Project", () -> pane.selectedMember()
                                .getValue()
                                .ifPresent(project::remove))
                        .enabledWhen(pane.selectedMember().map(Optional::isPresent)),
                Command.of("library-folders", "Library Folders…", this::editLibraryFolders));
        commands.forEach(command -> window.command(command.in(MenuGroup.PROJECT_FILES)));
        pane.setMenu(
                new ContextMenu(commands.stream().map(PaneButtons::menuItem).toArray(MenuItem[]::new)));

        Notices.Slot missing = notices.newSlot();
        project.current()
                .map(view -> view.flatMap(
                        open -> open.project().missingLibraries().stream().findFirst()))
                .subscribe(library -> library.map(this::missingLibrary).ifPresentOrElse(missing::show, missing::clear));
    }

    private Notice missingLibrary(String name) {
        String origin =
                switch (Starter.ofLibrary(name)) {
                    case ADV3LITE -> " It is free, at github.com/EricEve/adv3lite.";
                    case ADV3 -> " It comes with TADS 3, from www.tads.org.";
                    case PLAIN -> "";
                };
        return Notice.warning("This project needs the " + name + " library, which Tadpole has not found." + origin)
                .offering("Choose Its Folder…", () -> dialogs.chooseFolder("Choose the folder that holds " + name)
                        .ifPresent(folder -> project.findLibraryIn(folder, name)));
    }

    private void editLibraryFolders() {
        var form = new LibraryFoldersForm(sheets, project, settings, dialogs::chooseFolder);
        sheets.show(form, form.firstField());
    }

    private void newFile(Consumer<SourceFile> edit) {
        var form = new NewFileForm(
                sheets, wanted -> project.createFile(wanted, file -> edit.accept(new SourceFile(file.toString()))));
        sheets.show(form, form.firstField());
    }

    private void addFiles() {
        project.current()
                .getValue()
                .map(view -> dialogs.chooseSources(view.folder()))
                .filter(chosen -> !chosen.isEmpty())
                .ifPresent(project::addSources);
    }
}
