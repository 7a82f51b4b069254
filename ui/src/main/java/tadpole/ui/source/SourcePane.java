package tadpole.ui.source;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.ui.breakpoints.BreakpointsViewModel;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.session.SessionModel;

/** The source tabs, and the commands that act on the one in front. */
public final class SourcePane extends BorderPane {
    private final SourcesViewModel model;
    private final LineMarks marks;
    private final Threads threads;
    private final Function<String, Optional<Path>> chooseFolder;
    private final SourceHooks hooks = new SourceHooks();
    private final TabPane tabs = new TabPane();
    private final Map<SourceDocument, SourceTab> tabsByDocument = new HashMap<>();
    private final ObservableValue<Optional<SourceEditor>> editor = tabs.getSelectionModel()
            .selectedItemProperty()
            .flatMap(tab -> ((SourceTab) tab).editor())
            .orElse(Optional.empty());
    private final FindBar findBar = new FindBar(editor);
    private final GoToLineBar goToLineBar = new GoToLineBar(editor);
    private @Nullable SourceFile awaitingFocus;

    /** Calls {@code chooseFolder} with a title to ask the user for a folder. */
    public SourcePane(
            SourcesViewModel model,
            SessionModel session,
            BreakpointsViewModel breakpoints,
            Threads threads,
            Function<String, Optional<Path>> chooseFolder) {
        this.model = model;
        this.threads = threads;
        this.chooseFolder = chooseFolder;
        marks = new LineMarks(session, breakpoints);
        tabs.setId("source-tabs");
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        setCenter(new StackPane(tabs, placeholder(session)));
        setBottom(new VBox(findBar, goToLineBar));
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
        editor.subscribe(shown -> {
            refreshMarks();
            giveFocus();
        });
        session.stop().subscribe(stop -> refreshMarks());
        session.selectedFrame().subscribe(frame -> refreshMarks());
        breakpoints.breakpoints().subscribe(this::refreshMarks);
    }

    public SourceHooks hooks() {
        return hooks;
    }

    /** Where the caret is in the tab that is in front. */
    public Optional<SourcePoint> caret() {
        return editor.getValue().map(SourceEditor::caret);
    }

    public ObservableValue<Boolean> hasEditor() {
        return editor.map(Optional::isPresent);
    }

    public ObservableValue<Boolean> hasTab() {
        return model.selected().map(Optional::isPresent);
    }

    /** Opens a file and gives it the keyboard as soon as it has loaded. */
    public void open(SourceFile file) {
        model.open(file);
        awaitingFocus = file;
        giveFocus();
    }

    public void toggleBreakpoint() {
        editor.getValue().map(SourceEditor::caretLocation).ifPresent(marks.breakpoints()::toggle);
    }

    public void find() {
        goToLineBar.setVisible(false);
        findBar.open();
    }

    public void findNext() {
        findBar.next();
    }

    public void findPrevious() {
        findBar.previous();
    }

    public void goToLine() {
        findBar.setVisible(false);
        goToLineBar.open();
    }

    public void closeTab() {
        model.selected().get().ifPresent(model::close);
    }

    private void giveFocus() {
        editor.getValue().ifPresent(shown -> {
            if (shown.caretLocation().file().equals(awaitingFocus)) {
                shown.focus();
            }
            awaitingFocus = null;
        });
    }

    private void refreshMarks() {
        editor.getValue().ifPresent(SourceEditor::refreshMarks);
    }

    private Node placeholder(SessionModel session) {
        Label text = Controls.placeholder("");
        text.textProperty().bind(session.game().map(game -> game.map(SourcePane::whyEmpty)
                .orElse("Choose File > Open Game, and pick a .t3 file that was built with t3make -d.")));
        var pane = new VBox(new FontIcon(MaterialDesignF.FILE_CODE_OUTLINE), text);
        pane.getStyleClass().add("empty-pane");
        Controls.showWhile(pane, Bindings.isEmpty(model.documents()));
        return pane;
    }

    private static String whyEmpty(GameInfo game) {
        return game.debuggable()
                ? "Choose a source file on the left to read it and to set breakpoints."
                : "A release build does not say which source it came from, so there is none to show.";
    }

    private void documentsChanged(ListChangeListener.Change<? extends SourceDocument> change) {
        while (change.next()) {
            change.getRemoved().forEach(this::removeTab);
            change.getAddedSubList().forEach(this::addTab);
        }
    }

    private void addTab(SourceDocument document) {
        var tab = new SourceTab(document, marks, threads, () -> chooseFolder
                .apply("Choose the folder that holds " + document.file().fileName())
                .ifPresent(folder -> model.locate(document, folder)));
        tab.setOnCloseRequest(event -> {
            event.consume();
            model.close(document);
        });
        tabsByDocument.put(document, tab);
        tabs.getTabs().add(tab);
    }

    private void removeTab(SourceDocument document) {
        SourceTab tab = tabsByDocument.remove(document);
        if (tab != null) {
            tabs.getTabs().remove(tab);
            tab.editor().getValue().ifPresent(SourceEditor::dispose);
        }
    }
}
