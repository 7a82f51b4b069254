package tadpole.ui.source;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import tadpole.ui.breakpoints.BreakpointsViewModel;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.session.SessionModel;

/** The source tabs, and the bars under them. */
public final class SourcePane extends BorderPane {
    /** A step has been drawn by then, and one that is followed at once by another needs no more. */
    private static final Duration WAIT_BEFORE_GLANCE = Duration.millis(120);

    final SourcesViewModel model;

    private final SourceTab.Surroundings around;
    private final Function<String, Optional<Path>> chooseFolder;
    private final TabPane tabs = new TabPane();
    private final Map<SourceDocument, SourceTab> tabsByDocument = new HashMap<>();

    private final ObservableValue<Optional<SourceEditor>> front = tabs.getSelectionModel()
            .selectedItemProperty()
            .flatMap(tab -> ((SourceTab) tab).editor())
            .orElse(Optional.empty());

    /** The one that commands act on: the front tab's, unless the one at the side had the keyboard last. */
    final ObjectProperty<Optional<SourceEditor>> editor = new SimpleObjectProperty<>(Optional.empty());

    final FindBar findBar = new FindBar(editor);
    final ReplaceBar replaceBar = new ReplaceBar(findBar);
    final GoToLineBar goToLineBar = new GoToLineBar(editor);
    final SidePane side;

    /** Calls {@code chooseFolder} with a title to ask the user for a folder. */
    public SourcePane(
            SourcesViewModel model,
            SessionModel session,
            BreakpointsViewModel breakpoints,
            Threads threads,
            Function<String, Optional<Path>> chooseFolder) {
        this.model = model;
        this.chooseFolder = chooseFolder;
        var glances = new GlanceModel(session, threads);
        around = new SourceTab.Surroundings(
                new LineMarks(session, breakpoints, glances.glance()), model.hooks(), model.wrapping(), threads);
        tabs.setId("source-tabs");
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        side = new SidePane(around);
        var split = new SplitPane(tabs);
        setCenter(new StackPane(split, placeholder(session)));
        followKeyboard(split);
        setBottom(new VBox(findBar, replaceBar, goToLineBar));
        setMinSize(200, 100);

        model.documents().addListener(this::documentsChanged);
        model.selected()
                .subscribe(document -> document.map(tabsByDocument::get).ifPresent(tabs.getSelectionModel()::select));
        tabs.getSelectionModel().selectedItemProperty().subscribe(tab -> {
            if (tab instanceof SourceTab chosen && model.documents().contains(chosen.document())) {
                model.selected().set(Optional.of(chosen.document()));
            }
        });
        // Editors that are out of sight catch up when they come to the front.
        front.subscribe(shown -> refreshMarks());
        session.stop().subscribe(stop -> refreshMarks());
        session.selectedFrame().subscribe(frame -> refreshMarks());
        breakpoints.breakpoints().subscribe(this::refreshMarks);
        model.hooks().marksVersion.subscribe(version -> refreshMarks());
        followStops(session, glances);
    }

    private void followKeyboard(SplitPane split) {
        tabs.setMinWidth(0);
        front.subscribe(shown -> editor.set(side.isFocusWithin() ? side.editor().getValue() : shown));
        side.editor().subscribe((before, beside) -> {
            if (beside.isEmpty()) {
                split.getItems().remove(side);
                editor.set(front.getValue());
                front.getValue().filter(shown -> shown.file.isOpen()).ifPresent(SourceEditor::focus);
            } else if (before.isEmpty()) {
                split.getItems().add(side);
            }
        });
        sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe(owner -> {
            if (Controls.isWithin(owner, tabs)) {
                editor.set(front.getValue());
            } else if (Controls.isWithin(owner, side)) {
                editor.set(side.editor().getValue());
            }
        });
    }

    private Stream<SourceEditor> inSight() {
        return Stream.concat(front.getValue().stream(), side.editor().getValue().stream());
    }

    void goToOtherEditor() {
        inSight().filter(shown -> !editor.get().equals(Optional.of(shown))).forEach(SourceEditor::focus);
    }

    /** Closes the editor at the side if that is in use, and otherwise the front tab. */
    void closeEditor() {
        if (editor.get().isPresent() && editor.get().equals(side.editor().getValue())) {
            side.close();
        } else {
            model.selected().get().ifPresent(model::close);
        }
    }

    private void followStops(SessionModel session, GlanceModel glances) {
        var settling = new PauseTransition(WAIT_BEFORE_GLANCE);
        settling.setOnFinished(event -> glances.refresh());
        session.inspection().subscribe(() -> settling.playFromStart());
        Runnable redraw = () -> inSight().forEach(SourceEditor::refreshOverlay);
        glances.glance().subscribe(now -> redraw.run());
        editor.subscribe(shown -> redraw.run());
        session.state().subscribe(state -> inSight().forEach(shown -> shown.note.hide()));
    }

    public SourceHooks hooks() {
        return model.hooks();
    }

    /** Where the caret is in the tab that is in front. */
    public Optional<SourcePoint> caret() {
        return editor.getValue().map(SourceEditor::caret);
    }

    /** Answers a command with a sentence at the caret, until the next key. */
    public void say(String sentence) {
        editor.get().ifPresent(shown -> shown.note.say(sentence));
    }

    public ObservableValue<Boolean> hasEditor() {
        return editor.map(Optional::isPresent);
    }

    /** Whether the keyboard is in an editor's text. */
    public ObservableValue<Boolean> hasKeyboard() {
        return editor.flatMap(
                        shown -> shown.map(each -> each.area.focusedProperty()).orElse(null))
                .orElse(false);
    }

    private void refreshMarks() {
        inSight().forEach(SourceEditor::refreshMarks);
    }

    private Node placeholder(SessionModel session) {
        Label text = Controls.placeholder("");
        text.textProperty()
                .bind(session.game()
                        .map(game -> game.filter(open -> !open.debuggable()).isPresent()
                                ? "A release build does not say which source it came from, so there is none to show."
                                : "Choose a file in the Project pane to edit it and to set breakpoints."));
        var pane = new VBox(new FontIcon(MaterialDesignF.FILE_CODE_OUTLINE), text);
        pane.getStyleClass().add("empty-pane");
        Controls.showWhile(pane, Bindings.isEmpty(model.documents()));
        return pane;
    }

    private void documentsChanged(ListChangeListener.Change<? extends SourceDocument> change) {
        while (change.next()) {
            change.getRemoved().forEach(this::removeTab);
            change.getAddedSubList().forEach(this::addTab);
        }
    }

    private void addTab(SourceDocument document) {
        var tab = new SourceTab(document, around, () -> chooseFolder
                .apply("Choose the folder that holds " + document.file().fileName())
                .ifPresent(folder -> model.locate(document, folder)));
        tab.setOnCloseRequest(event -> {
            event.consume();
            model.close(document);
        });
        tabsByDocument.put(document, tab);
        document.standing().subscribe(standing -> {
            tab.getStyleClass().remove("passing");
            if (standing == SourceDocument.Standing.PASSING) {
                tab.getStyleClass().add("passing");
            }
            if (standing == SourceDocument.Standing.PUT_AWAY) {
                tabs.getTabs().remove(tab);
            } else if (!tabs.getTabs().contains(tab)) {
                tabs.getTabs().add(tab);
            }
        });
    }

    private void removeTab(SourceDocument document) {

        SourceTab tab = tabsByDocument.remove(document);
        if (tab != null) {
            tabs.getTabs().remove(tab);
            tab.editor().getValue().ifPresent(SourceEditor::dispose);
        }
    }
}
