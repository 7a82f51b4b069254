package tadpole.ui.stack;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.debugger.FrameView;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.FiltersModel;
import tadpole.ui.session.SessionModel;

/** Lists the calls in progress. Selecting one shows its line and its variables. */
public final class CallStackPane extends ToolPane {
    /** A step is over sooner than this, and then only the rows that differ are drawn again. */
    private static final Duration WAIT_BEFORE_EMPTYING = Duration.millis(200);

    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");

    private final CallStackViewModel model;
    private Set<SourceFile> library = Set.of();
    private final ObservableList<StackRow> shownRows = FXCollections.observableArrayList();
    private final PauseTransition emptying = new PauseTransition(WAIT_BEFORE_EMPTYING);
    private final Consumer<SourceLocation> navigate;

    public CallStackPane(
            SessionModel session,
            Threads threads,
            Notices notices,
            FiltersModel filters,
            Consumer<SourceLocation> navigate) {
        super("Call stack");
        this.navigate = navigate;
        model = new CallStackViewModel(session, threads, notices, filters.skipped());
        session.game()
                .subscribe(game -> library = game.map(GameInfo::libraryFiles).orElse(Set.of()));
        RowList<StackRow> list = new RowList<>("call-stack", shownRows, this::render, this::activate);
        list.setAccessibleText("Call stack");
        list.setPlaceholder(
                Controls.placeholder("When the game stops, the calls that led there are listed here. F6 pauses it."));
        list.getSelectionModel().selectedItemProperty().subscribe(row -> {
            if (row instanceof StackRow.Call call && !model.rows().isEmpty() && !isSelected(call, session)) {
                session.selectFrame(call.frame());
            }
        });
        Runnable showSelection = () -> shownRows.stream()
                .filter(row -> isSelected(row, session))
                .findFirst()
                .ifPresent(list.getSelectionModel()::select);
        session.selectedFrame().subscribe(frame -> showSelection.run());
        emptying.setOnFinished(event -> shownRows.clear());
        model.rows().subscribe(() -> {
            list.getSelectionModel().clearSelection();
            followModel();
            // Later, because the selected frame changes after the rows.
            Platform.runLater(showSelection);
        });
        shownRows.setAll(model.rows());
        session.stop().subscribe(stop -> list.scrollTo(0));
        setCenter(list);

        var mine = new CheckBox("My code only");
        mine.setId("my-code-only");
        mine.setTooltip(new Tooltip("Step through the library without stopping, and fold its calls"));
        mine.selectedProperty().bindBidirectional(filters.myCodeOnly());
        var more = new Hyperlink();
        more.textProperty().bind(model.unlisted().map(count -> "Show more (" + count + " not listed)"));
        more.setOnAction(event -> model.showMore());
        Controls.showWhile(more, model.unlisted().greaterThan(0));
        addTools(mine, offerCopying(list), more);
    }

    /** By its place, since an edit changes how a frame reads. */
    private static boolean isSelected(StackRow row, SessionModel session) {
        return row instanceof StackRow.Call call
                && session.selectedFrame()
                        .getValue()
                        .filter(frame -> frame.index() == call.frame().index())
                        .isPresent();
    }

    private Button offerCopying(RowList<StackRow> list) {
        Runnable copy = () -> {
            if (!model.rows().isEmpty()) {
                Controls.copyToClipboard(model.asText());
            }
        };
        Button button = Controls.iconButton("copy-stack", MaterialDesignC.CONTENT_COPY, "Copy Call Stack", copy);
        button.disableProperty().bind(Bindings.isEmpty(shownRows));
        var item = new MenuItem("Copy Call Stack");
        item.setOnAction(event -> copy.run());
        item.disableProperty().bind(button.disableProperty());
        list.setContextMenu(new ContextMenu(item));
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (COPY.match(event)) {
                copy.run();
            }
        });
        return button;
    }

    private void followModel() {
        List<StackRow> rows = model.rows();
        if (rows.isEmpty()) {
            emptying.playFromStart();
            return;
        }
        emptying.stop();
        if (rows.size() != shownRows.size()) {
            shownRows.setAll(rows);
        }
        for (int i = 0; i < rows.size(); i++) {
            if (!rows.get(i).equals(shownRows.get(i))) {
                shownRows.set(i, rows.get(i));
            }
        }
    }

    /** A click on the frame that is already selected brings its line back into view. */
    private void activate(StackRow row) {
        if (row instanceof StackRow.Folded fold) {
            model.unfold(fold);
        } else if (row instanceof StackRow.Call call) {
            Optional.ofNullable(call.frame().location()).ifPresent(navigate);
        }
    }

    private Node render(StackRow row) {
        if (row instanceof StackRow.Folded fold) {
            Label text = Controls.label(fold.count() + (fold.count() == 1 ? " library call" : " library calls"), "dim");
            text.setGraphic(new FontIcon(MaterialDesignC.CHEVRON_RIGHT));
            return RowList.row(List.of(), text, List.of());
        }
        FrameView frame = ((StackRow.Call) row).frame();
        SourceLocation location = frame.location();
        Label title = FrameTitle.labelOf(frame);
        title.getStyleClass().add(location == null || library.contains(location.file()) ? "dim" : "own-call");
        return RowList.row(
                List.of(), title, List.of(Controls.label(location == null ? "no source" : location.toString(), "dim")));
    }
}
