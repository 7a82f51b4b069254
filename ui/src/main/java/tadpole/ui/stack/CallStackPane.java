package tadpole.ui.stack;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.debugger.FrameView;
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

    private final CallStackViewModel model;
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
        RowList<StackRow> list = new RowList<>("call-stack", shownRows, CallStackPane::render, this::activate);
        list.setAccessibleText("Call stack");
        list.setPlaceholder(
                Controls.placeholder("When the game stops, the calls that led there are listed here. F6 pauses it."));
        list.getSelectionModel().selectedItemProperty().subscribe(row -> {
            if (row instanceof StackRow.Call call && !model.rows().isEmpty()) {
                session.selectFrame(call.frame());
            }
        });
        Runnable showSelection = () ->
                session.selectedFrame().getValue().map(StackRow.Call::new).ifPresent(list.getSelectionModel()::select);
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
        addTools(mine, more);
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

    private static Node render(StackRow row) {
        if (row instanceof StackRow.Folded fold) {
            Label text = Controls.label(fold.count() + (fold.count() == 1 ? " library call" : " library calls"), "dim");
            text.setGraphic(new FontIcon(MaterialDesignC.CHEVRON_RIGHT));
            return RowList.row(List.of(), text, List.of());
        }
        FrameView frame = ((StackRow.Call) row).frame();
        SourceLocation location = frame.location();
        Label title = FrameTitle.labelOf(frame);
        if (location == null) {
            title.getStyleClass().add("dim");
        }
        return RowList.row(
                List.of(), title, List.of(Controls.label(location == null ? "no source" : location.toString(), "dim")));
    }
}
