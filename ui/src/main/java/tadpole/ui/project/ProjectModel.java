package tadpole.ui.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Guards;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.SavedState;
import tadpole.ui.settings.SettingsModel;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Member;
import tadpole.vm.make.project.Project;
import tadpole.vm.make.project.ProjectEditor;

/** The open project, its library folders, and changes to its list of files. Confined to the UI thread. */
public final class ProjectModel {
    private final SettingsModel settings;
    private final Function<List<Path>, Environment> environments;
    private final Guards saving;
    private final Threads threads;
    private final Notices.Slot notice;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<ProjectView>> current = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Path> libraryFolders = FXCollections.observableArrayList();
    private final List<Runnable> changeObservers = new ArrayList<>();

    private interface Edit {
        void apply(ProjectView project) throws IOException;
    }

    /** Asks {@code environments}, in the background, for the environment that has the user's library folders. */
    public ProjectModel(
            SettingsModel settings,
            Function<List<Path>, Environment> environments,
            Guards saving,
            Threads threads,
            Notices notices) {
        this.settings = settings;
        this.environments = environments;
        this.saving = saving;
        this.threads = threads;
        notice = notices.newSlot();
    }

    /** Empty while no project is open, as when a bare image is being debugged. */
    public ObservableValue<Optional<ProjectView>> current() {
        return current;
    }

    /** The project file, which is known a moment before the project has been read. */
    public ObservableValue<Optional<Path>> file() {
        return file;
    }

    public ObservableValue<Boolean> isOpen() {
        return file.map(Optional::isPresent);
    }

    /** Folders that only this project searches, and before all others. */
    public ObservableList<Path> libraryFolders() {
        return libraryFolders;
    }

    public SavedState savedLibraryFolders() {
        return new SavedState(
                () -> libraryFolders.stream()
                        .map(folder -> Map.of("folder", folder.toString()))
                        .toList(),
                rows -> libraryFolders.setAll(rows.stream()
                        .map(row -> Path.of(Objects.requireNonNull(row.get("folder"))))
                        .toList()));
    }

    /** Tells an observer when the workbench has changed the project's files or library folders. */
    public void whenChanged(Runnable observer) {
        changeObservers.add(observer);
    }

    public void open(Path projectFile, Consumer<ProjectView> then) {
        close();
        file.set(Optional.of(projectFile));
        reread(then);
    }

    public void close() {
        notice.clear();
        current.set(Optional.empty());
        file.set(Optional.empty());
    }

    /** What reads the project as it then is, on any thread, with the library folders of now. */
    public Optional<Supplier<ProjectView>> reader() {
        List<Path> own = List.copyOf(libraryFolders);
        List<Path> shared = settings.settings().getValue().libraryFolders();
        return file.get()
                .map(path ->
                        () -> ProjectView.read(path, environments.apply(shared).searchingFirst(own)));
    }

    /** Takes what a {@link #reader} read, unless another project has been opened meanwhile. */
    public boolean update(ProjectView read) {
        boolean isCurrent = file.get().equals(Optional.of(read.file()));
        if (isCurrent) {
            current.set(Optional.of(read));
        }
        return isCurrent;
    }

    /** Lists those of the sources that the project does not have yet. */
    public void addSources(List<Path> sources) {
        edit(
                project -> {
                    for (Path source : sources) {
                        if (!project.sources().contains(source)) {
                            ProjectEditor.addSource(project.file(), source);
                        }
                    }
                },
                () -> {});
    }

    /** Makes a source or header in the project's folder, lists it if it is a source, and hands it to {@code then}. */
    void createFile(NewFile wanted, Consumer<Path> then) {
        file.get().ifPresent(projectFile -> edit(wanted::addTo, () -> then.accept(wanted.beside(projectFile))));
    }

    /** Takes a source off the project's list. Its file stays. */
    public void remove(Member.Source source) {
        edit(
                project -> ProjectEditor.removeSource(project.file(), source.name()),
                () -> notice.show(Notice.info(source.file().getFileName()
                        + " is no longer in the project. The file is still in its folder.")));
    }

    /** Reads the project again after a change to its file or to the library folders. */
    public void changed() {
        reread(read -> changeObservers.forEach(Runnable::run));
    }

    /** Makes a folder one of the shared library folders, if it has the library that the project lacks. */
    void findLibraryIn(Path folder, String library) {
        notice.clear();
        file.get()
                .ifPresent(path -> threads.inBackground(
                        () -> Project.read(path, environments.apply(List.of(folder)))
                                .missingLibraries()
                                .contains(library),
                        isMissing -> {
                            if (isMissing) {
                                notice.show(Notice.error(library + " is not in " + folder
                                                + ". Choose the folder that holds " + library + ".tl.")
                                        .passing());
                            } else {
                                settings.rememberLibraryFolder(folder);
                                changed();
                            }
                        },
                        failure -> notice.show(Notice.error(Failures.describe(failure)))));
    }

    private void edit(Edit edit, Runnable then) {
        notice.clear();
        // The project file may itself be open in the editor, with changes.
        reader().ifPresent(reader -> saving.ifAllAgree(() -> threads.inBackground(
                () -> {
                    ProjectView project = reader.get();
                    edit.apply(project);
                    return project;
                },
                edited -> {
                    changed();
                    then.run();
                },
                failure -> {
                    changed();
                    notice.show(Notice.error("The project could not be changed: " + Failures.describe(failure) + ".")
                            .passing());
                })));
    }

    private void reread(Consumer<ProjectView> then) {
        reader().ifPresent(reader -> threads.inBackground(
                reader::get,
                read -> {
                    if (update(read)) {
                        then.accept(read);
                    }
                },
                failure -> notice.show(Notice.error(Failures.describe(failure)))));
    }
}
