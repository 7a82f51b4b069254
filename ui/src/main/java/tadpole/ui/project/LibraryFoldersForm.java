package tadpole.ui.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Form;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.Sheets;
import tadpole.ui.settings.SettingsModel;

/** Lists the folders in which libraries are looked for. A change counts at once. */
final class LibraryFoldersForm extends Form {
    private final ProjectModel project;
    private final Function<String, Optional<Path>> chooseFolder;
    private final Button addShared;

    LibraryFoldersForm(
            Sheets sheets,
            ProjectModel project,
            SettingsModel settings,
            Function<String, Optional<Path>> chooseFolder) {
        super("Library Folders");
        this.project = project;
        this.chooseFolder = chooseFolder;
        addShared = addList(
                "shared",
                "For every project",
                "Where you keep adv3Lite, adv3 or extensions: a library's own folder, or a folder of libraries.",
                () -> settings.settings().getValue().libraryFolders(),
                settings::setLibraryFolders);
        if (project.isOpen().getValue()) {
            addList(
                    "own",
                    "For this project only",
                    "Searched first. Use it to keep a game on the version of a library that it was written for.",
                    () -> List.copyOf(project.libraryFolders()),
                    project.libraryFolders()::setAll);
        }
        addButton("Done", sheets::close);
    }

    Node firstField() {
        return addShared;
    }

    private Button addList(String id, String caption, String hint, Supplier<List<Path>> get, Consumer<List<Path>> set) {
        var list = new FolderList(get, set);
        Button add = Controls.button("add-" + id + "-folder", "Add Folder…", () -> chooseFolder
                .apply("Choose a library folder")
                .ifPresent(list::add));
        add.setAccessibleText("Add a folder " + caption.toLowerCase(Locale.ROOT));
        addField(caption, Controls.paragraph(hint, "dim"), list, add);
        return add;
    }

    private final class FolderList extends VBox {
        private final Supplier<List<Path>> get;
        private final Consumer<List<Path>> set;

        FolderList(Supplier<List<Path>> get, Consumer<List<Path>> set) {
            this.get = get;
            this.set = set;
            getStyleClass().add("folder-list");
            fill();
        }

        void add(Path folder) {
            change(Stream.concat(Stream.of(folder), get.get().stream()).distinct());
        }

        private void change(Stream<Path> folders) {
            set.accept(folders.toList());
            project.changed();
            fill();
        }

        private void fill() {
            getChildren().setAll(get.get().stream().map(this::row).toList());
            if (getChildren().isEmpty()) {
                getChildren().add(Controls.label("None yet", "dim"));
            }
        }

        private Node row(Path folder) {
            Label name = Controls.label(folder.toString());
            name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            Button remove = Controls.iconButton(
                    "remove-folder",
                    MaterialDesignC.CLOSE,
                    "Remove " + folder,
                    () -> change(get.get().stream().filter(other -> !other.equals(folder))));
            return RowList.row(List.of(), name, List.of(remove));
        }
    }
}
