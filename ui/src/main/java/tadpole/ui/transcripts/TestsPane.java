package tadpole.ui.transcripts;

import atlantafx.base.controls.Spacer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import tadpole.debugger.Recording;
import tadpole.debugger.transcript.TestResult;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.Sheets;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;
import tadpole.ui.source.SourceHooks;
import tadpole.ui.transcripts.TestsModel.Row;

/** The project's tests, and under them the result of the chosen one. */
public final class TestsPane extends ToolPane {
    private static final String ID = "tests";

    private final TestsModel model;
    private final RowList<Row> list;
    private final ResultView result;

    private TestsPane(TestsModel model, Runnable saveRun, ObservableValue<Boolean> hasRun, Consumer<Path> open) {
        super("Tests");
        this.model = model;
        result = new ResultView(model, open);
        list = new RowList<>(ID, model.rows(), TestsPane::render, row -> result.show(Optional.of(row)));
        list.setAccessibleText("Tests");
        list.setPlaceholder(
                Controls.placeholder(
                        "A test plays your commands again and shows where the game's text has changed. Play the game, then press + to keep that run as a test."));
        list.getSelectionModel().selectedItemProperty().subscribe(row -> result.show(Optional.ofNullable(row)));
        model.rows().subscribe(() -> Platform.runLater(this::chooseWhatNeedsAttention));

        Button run = Controls.iconButton("run-all-tests", MaterialDesignP.PLAY, "Run all tests", model::runAll);
        Button cancel = Controls.iconButton("stop-tests", MaterialDesignS.STOP, "Cancel", model::cancel);
        Button add = Controls.iconButton("add-test", MaterialDesignP.PLUS, "Save this run as a test", saveRun);
        run.disableProperty().bind(model.canRun().map(can -> !can));
        cancel.disableProperty().bind(model.running().map(running -> !running));
        add.disableProperty().bind(hasRun.map(has -> !has));
        var coverage = new CheckBox("Mark lines reached");
        coverage.setId("measure-coverage");
        coverage.setTooltip(
                new Tooltip("The next run marks, in the editor's margin, which lines the tests reach. It is slower."));
        coverage.selectedProperty().bindBidirectional(model.measuring());
        addTools(run, cancel, add, new Spacer(), coverage);

        Label summary = Controls.paragraph("", "tests-summary");
        summary.setId("tests-summary");
        summary.textProperty().bind(model.summary());
        Controls.showWhile(summary, summary.textProperty().isNotEmpty());
        var split = new SplitPane(list, result);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.3);
        setCenter(split);
        setBottom(summary);
        // Scripts may have been added or removed by hand.
        focusWithinProperty().subscribe(focused -> model.list(found -> {}));
    }

    /** {@code open} shows a file in the editor. */
    public static void install(
            Contributions window,
            Sheets sheets,
            TestsModel model,
            SessionModel session,
            SourceHooks hooks,
            Consumer<Path> open) {
        ObservableValue<Boolean> hasRun =
                session.state().map(state -> state != RunState.NO_GAME && state != RunState.READY);
        Runnable saveRun = () -> session.service()
                .ifPresent(service -> NewTestForm.show(
                        sheets,
                        model,
                        service.timeline().recording().thenApply(Recording::toScript),
                        () -> window.reveal(ID)));
        window.stylesheet(TestsPane.class, "tests.css");
        window.pane(PaneSpec.hidden(ID, "Tests", Dock.RIGHT, new TestsPane(model, saveRun, hasRun, open)));
        hooks.marks(model::marksIn, model.coverage());
        window.command(Command.of("run-tests", "Run Tests", () -> {
                    window.reveal(ID);
                    model.runAll();
                })
                .in(MenuGroup.PROJECT_TESTS)
                .withKeys("Shortcut+Shift+T")
                .enabledWhen(model.canRun()));
        window.command(Command.of("cancel-tests", "Cancel Tests", model::cancel)
                .in(MenuGroup.PROJECT_TESTS)
                .enabledWhen(model.running()));
        window.command(Command.of("save-test", "Save This Run as a Test…", saveRun)
                .in(MenuGroup.PROJECT_TESTS)
                .enabledWhen(hasRun));
    }

    private void chooseWhatNeedsAttention() {
        Predicate<Row> troubled = row -> row.result().isPresent() && !row.is(TestResult.Outcome.PASSED);
        Optional<Row> chosen = Optional.ofNullable(list.getSelectionModel().getSelectedItem());
        chosen.filter(troubled)
                .or(() -> model.rows().stream().filter(troubled).findFirst())
                .or(() -> chosen)
                .or(() -> model.rows().stream().findFirst())
                .ifPresent(list.getSelectionModel()::select);
    }

    private static Node render(Row row) {
        String outcome = row.result()
                .map(result -> switch (result.outcome()) {
                    case PASSED -> "passed";
                    case DIFFERS ->
                        result.differences().size() == 1
                                ? "1 turn differs"
                                : result.differences().size() + " turns differ";
                    case NOT_BLESSED -> "not blessed yet";
                    case FAILED -> "could not finish";
                })
                .orElse("not run");
        String style = row.result()
                .map(result -> result.outcome().name().toLowerCase(Locale.ROOT))
                .orElse("dim");
        return RowList.row(List.of(), Controls.label(row.test().name()), List.of(Controls.label(outcome, style)));
    }
}
