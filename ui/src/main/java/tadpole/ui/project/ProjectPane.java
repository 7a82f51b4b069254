package tadpole.ui.project;

import atlantafx.base.theme.Tweaks;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import tadpole.debugger.SourceFile;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.SessionModel;
import tadpole.vm.make.project.Member;

/** The tree of the project's files and libraries, or of the sources that a bare image was built from. */
final class ProjectPane extends ToolPane {
    private final TreeItem<ProjectEntry> root = new TreeItem<>();
    private final TreeView<ProjectEntry> tree = new TreeView<>(root);
    private final Consumer<SourceFile> open;
    private final Consumer<Path> play;
    private final Runnable findLibrary;
    private List<ProjectEntry> shown = List.of();

    ProjectPane(
            ProjectModel project,
            SessionModel session,
            ProjectFeature.Scripts scripts,
            Consumer<SourceFile> open,
            Runnable findLibrary) {
        super("Project");
        this.open = open;
        play = scripts.play();
        this.findLibrary = findLibrary;
        tree.setId("project-tree");
        tree.setAccessibleText("Project files");
        tree.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        tree.setShowRoot(false);
        tree.setCellFactory(view -> new Row());
        tree.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            TreeItem<ProjectEntry> selected = tree.getSelectionModel().getSelectedItem();
            if (selected != null && event.getCode() == KeyCode.ENTER) {
                activate(selected);
                event.consume();
            } else if (selected != null && event.getCode() == KeyCode.DELETE) {
                selected.getValue().member().ifPresent(project::remove);
            }
        });
        Label placeholder = Controls.placeholder("A project's files and libraries are listed here.");
        Controls.showWhile(placeholder, Bindings.isEmpty(root.getChildren()));
        setCenter(new StackPane(tree, placeholder));

        Runnable update = () -> show(project.current()
                .getValue()
                .map(view -> ProjectEntry.of(view, scripts.files().getValue()))
                .or(() -> session.game()
                        .getValue()
                        .map(game -> ProjectEntry.of(game, scripts.files().getValue())))
                .orElse(List.of()));
        project.current().subscribe(view -> update.run());
        session.game().subscribe(game -> update.run());
        scripts.files().subscribe(files -> update.run());
    }

    /** The selected source, if it is one that can be taken out of the project. */
    ObservableValue<Optional<Member.Source>> selectedMember() {
        return tree.getSelectionModel()
                .selectedItemProperty()
                .map(TreeItem::getValue)
                .map(ProjectEntry::member)
                .orElse(Optional.empty());
    }

    ObservableValue<Optional<Path>> selectedScript() {
        return tree.getSelectionModel()
                .selectedItemProperty()
                .map(TreeItem::getValue)
                .map(ProjectEntry::script)
                .orElse(Optional.empty());
    }

    void setMenu(ContextMenu menu) {
        tree.setContextMenu(menu);
    }

    private void show(List<ProjectEntry> entries) {
        if (entries.equals(shown)) {
            return;
        }
        shown = entries;
        Set<String> expanded = root.getChildren().stream()
                .filter(TreeItem::isExpanded)
                .map(item -> item.getValue().label())
                .collect(Collectors.toSet());
        tree.getSelectionModel().clearSelection();
        root.getChildren()
                .setAll(entries.stream().map(entry -> item(entry, expanded)).toList());
    }

    private static TreeItem<ProjectEntry> item(ProjectEntry entry, Set<String> expanded) {
        var item = new TreeItem<>(entry);
        entry.children().forEach(child -> item.getChildren().add(item(child, Set.of())));
        item.setExpanded(expanded.contains(entry.label()));
        return item;
    }

    private void activate(TreeItem<ProjectEntry> item) {
        switch (item.getValue().kind()) {
            case LIBRARY, FOLDER -> item.setExpanded(!item.isExpanded());
            case MISSING_LIBRARY -> findLibrary.run();
            default -> item.getValue().file().ifPresent(open);
        }
    }

    private static Ikon icon(ProjectEntry.Kind kind) {
        return switch (kind) {
            case PROJECT_FILE -> MaterialDesignC.COG_OUTLINE;
            case SOURCE -> MaterialDesignF.FILE_DOCUMENT_OUTLINE;
            case HEADER -> MaterialDesignF.FILE_CODE_OUTLINE;
            case SCRIPT -> MaterialDesignS.SCRIPT_TEXT_OUTLINE;
            case FOLDER -> MaterialDesignF.FOLDER_OUTLINE;
            case LIBRARY -> MaterialDesignB.BOOKSHELF;
            case MISSING_LIBRARY -> MaterialDesignA.ALERT_OUTLINE;
        };
    }

    private final class Row extends TreeCell<ProjectEntry> {
        private final FontIcon icon = new FontIcon();
        private final Tooltip path = new Tooltip();

        Row() {
            // With no width of its own, a cell takes the tree's, and no horizontal scroll bar appears.
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                // The tree itself answers a click on the arrow, and the second click of two.
                boolean onArrow = getDisclosureNode() != null
                        && getDisclosureNode().isVisible()
                        && getDisclosureNode().getBoundsInParent().contains(event.getX(), event.getY());
                if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1 && !isEmpty() && !onArrow) {
                    activate(getTreeItem());
                } else if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && !isEmpty()) {
                    getItem().script().ifPresent(play);
                }
            });
        }

        @Override
        protected void updateItem(@Nullable ProjectEntry entry, boolean empty) {
            super.updateItem(entry, empty);
            setText(entry == null ? null : entry.label());
            setGraphic(entry == null ? null : icon);
            setTooltip(entry == null || entry.file().isEmpty() ? null : path);
            if (entry != null) {
                icon.setIconCode(icon(entry.kind()));
                entry.file()
                        .map(file ->
                                file.recordedPath() + (entry.script().isPresent() ? "\nDouble-click to play it." : ""))
                        .ifPresent(path::setText);
            }
        }
    }
}
