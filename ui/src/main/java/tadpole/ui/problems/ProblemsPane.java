package tadpole.ui.problems;

import atlantafx.base.theme.Tweaks;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.ToolPane;
import tadpole.vm.language.answer.Fix;

/** Lists the problems in full. A click or Enter goes to one's place. */
public final class ProblemsPane extends ToolPane {
    public static final String ID = "problems";

    private final ProblemsModel model;
    private final Consumer<Problem> navigate;
    private final ListView<Problem> list;

    private ProblemsPane(ProblemsModel model, Consumer<Problem> navigate) {
        super("Problems");
        this.model = model;
        this.navigate = navigate;
        list = new ListView<>(model.all());
        list.setId(ID);
        list.setAccessibleText("Problems");
        list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        list.setPlaceholder(Controls.placeholder("No problems. Mistakes are listed here as you type."));
        list.setCellFactory(view -> new Row());
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            Problem selected = list.getSelectionModel().getSelectedItem();
            if (selected != null && event.getCode() == KeyCode.ENTER) {
                goTo(selected);
            } else if (selected != null && event.getCode() == KeyCode.C && event.isShortcutDown()) {
                Controls.copyToClipboard(describe(selected));
            }
        });
        setCenter(list);
    }

    public static void install(Contributions window, ProblemsModel model, Consumer<Problem> navigate) {
        var pane = new ProblemsPane(model, navigate);
        window.stylesheet(ProblemsPane.class, "problems.css");
        window.pane(PaneSpec.shown(ID, "Problems", Dock.BOTTOM_RIGHT, pane));
        ObservableValue<Boolean> any = Bindings.isNotEmpty(model.all());
        window.command(Command.of("next-problem", "Next Problem", () -> pane.step(window, true))
                .in(MenuGroup.NAVIGATE_PROBLEMS)
                .withKeys("F8")
                .enabledWhen(any));
        window.command(Command.of("previous-problem", "Previous Problem", () -> pane.step(window, false))
                .in(MenuGroup.NAVIGATE_PROBLEMS)
                .withKeys("Shift+F8")
                .enabledWhen(any));

        var summary = new Hyperlink();
        summary.setId("problem-count");
        summary.setMinWidth(USE_PREF_SIZE);
        summary.setFocusTraversable(false);
        summary.textProperty().bind(model.summary());
        summary.setOnAction(event -> window.reveal(ID));
        Controls.showWhile(summary, summary.textProperty().isNotEmpty());
        window.statusItem(summary);
    }

    private void step(Contributions window, boolean forwards) {
        model.neighbour(forwards).ifPresent(problem -> {
            window.reveal(ID);
            list.getSelectionModel().select(problem);
            list.scrollTo(problem);
            navigate.accept(problem);
        });
    }

    private void goTo(Problem problem) {
        model.visit(problem);
        navigate.accept(problem);
    }

    private static String describe(Problem problem) {
        return problem.place() + ": " + problem.message();
    }

    private final class Row extends ListCell<Problem> {
        Row() {
            // With no width of its own, a cell takes the list's, and its text wraps.
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && !isEmpty()) {
                    goTo(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            setGraphic(problem == null ? null : content(problem));
            setAccessibleText(problem == null ? null : problem.severity() + ", " + describe(problem));
        }

        private Node content(Problem problem) {
            var fixes = new FlowPane();
            for (Fix fix : problem.fixes()) {
                var link = new Hyperlink(fix.title());
                link.setMnemonicParsing(false);
                link.setFocusTraversable(false);
                link.setOnAction(event -> model.fix(fix));
                link.setOnMouseClicked(Event::consume);
                fixes.getChildren().add(link);
            }
            var words = new VBox(Controls.paragraph(describe(problem)), fixes);
            HBox.setHgrow(words, Priority.ALWAYS);
            var row = new HBox(icon(problem), words);
            row.getStyleClass().add("problem-row");
            return row;
        }

        @Override
        protected double computePrefHeight(double width) {
            Node row = getGraphic();
            return row == null
                    ? super.computePrefHeight(width)
                    : row.prefHeight(width - snappedLeftInset() - snappedRightInset())
                            + snappedTopInset()
                            + snappedBottomInset();
        }

        @Override
        protected void layoutChildren() {
            super.layoutChildren();
            if (getGraphic() != null) {
                getGraphic()
                        .resizeRelocate(
                                snappedLeftInset(),
                                snappedTopInset(),
                                getWidth() - snappedLeftInset() - snappedRightInset(),
                                getHeight() - snappedTopInset() - snappedBottomInset());
            }
        }

        private static Node icon(Problem problem) {
            var icon = new FontIcon(
                    switch (problem.severity()) {
                        case ERROR -> MaterialDesignC.CLOSE_CIRCLE_OUTLINE;
                        case WARNING -> MaterialDesignA.ALERT_OUTLINE;
                        case NOTE -> MaterialDesignI.INFORMATION_OUTLINE;
                    });
            icon.getStyleClass().add(problem.severity().name().toLowerCase(Locale.ROOT));
            return icon;
        }
    }
}
