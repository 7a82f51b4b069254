package tadpole.ui.breakpoints;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Trigger;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.FiltersModel;

/** Lists the breakpoints. A click shows the line, Space switches one off or on, F2 edits it and Delete removes it. */
public final class BreakpointsPane extends ToolPane {
    private final BreakpointEditor forms;
    private final BreakpointsViewModel model;

    public BreakpointsPane(BreakpointEditor forms, FiltersModel filters, Consumer<SourceLocation> navigate) {
        super("Breakpoints");
        this.forms = forms;
        model = forms.model();
        RowList<BreakpointStatus> list = new RowList<>("breakpoints", model.breakpoints(), this::render, status -> {
            if (status.spec().trigger() instanceof Trigger.Line line) {
                navigate.accept(line.location());
            }
        });
        list.setAccessibleText("Breakpoints");
        list.setPlaceholder(Controls.placeholder("Click a line number, or press F9, to make the game stop there."));
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> keyPressed(list, event));
        setCenter(list);

        Button removeAll = Controls.iconButton(
                "clear-breakpoints", MaterialDesignD.DELETE_SWEEP_OUTLINE, "Remove all breakpoints", model::removeAll);
        removeAll.disableProperty().bind(Bindings.isEmpty(model.breakpoints()));
        var errors = new CheckBox("Stop on run-time errors");
        errors.setId("stop-on-errors");
        errors.selectedProperty().bindBidirectional(filters.stopOnErrors());
        addTools(
                Controls.iconButton(
                        "add-breakpoint",
                        MaterialDesignP.PLUS,
                        "Stop on a call, a write, an exception or an expression",
                        forms::create),
                removeAll,
                errors);
    }

    /** The dot that stands for a breakpoint. Its shape and colour tell what it does. */
    public static Region marker(BreakpointStatus status) {
        BreakpointSpec spec = status.spec();
        var dot = new Region();
        dot.getStyleClass().addAll("breakpoint", status.verified() ? "verified" : "unverified");
        if (!spec.logMessage().isEmpty()) {
            dot.getStyleClass().add("logging");
        }
        if (!spec.condition().isEmpty() || spec.hitCount() > 1) {
            dot.getStyleClass().add("conditional");
        }
        if (!spec.enabled()) {
            dot.getStyleClass().add("switched-off");
        }
        return dot;
    }

    private void keyPressed(ListView<BreakpointStatus> list, KeyEvent event) {
        int index = list.getSelectionModel().getSelectedIndex();
        if (index < 0) {
            return;
        }
        BreakpointSpec spec = list.getItems().get(index).spec();
        switch (event.getCode()) {
            case DELETE, BACK_SPACE -> model.remove(spec);
            case SPACE -> model.toggleEnabled(spec);
            case F2 -> forms.edit(spec);
            default -> {
                return;
            }
        }
        event.consume();
        list.getSelectionModel().select(Math.min(index, list.getItems().size() - 1));
    }

    private Node render(BreakpointStatus status) {
        BreakpointSpec spec = status.spec();
        String summary = summaryOf(status);
        Label title = Controls.label(summary);
        title.setTooltip(new Tooltip(
                spec.trigger() instanceof Trigger.Line line
                        ? summary + "\n" + line.location().file().recordedPath()
                        : summary));
        var enabled = new CheckBox();
        enabled.setSelected(spec.enabled());
        enabled.setAccessibleText("Enable " + summary);
        enabled.setOnAction(event -> model.toggleEnabled(spec));
        Button edit = Controls.iconButton(
                "edit-breakpoint", MaterialDesignP.PENCIL_OUTLINE, "Edit this breakpoint (F2)", () -> forms.edit(spec));
        Button remove = Controls.iconButton(
                "remove-breakpoint",
                MaterialDesignC.CLOSE,
                "Remove this breakpoint (Delete)",
                () -> model.remove(spec));
        List.of(enabled, edit, remove).forEach(control -> control.setFocusTraversable(false));
        return RowList.row(List.of(enabled, marker(status)), title, List.of(edit, remove));
    }

    private static String summaryOf(BreakpointStatus status) {
        BreakpointSpec spec = status.spec();
        return TriggerKind.describe(spec.trigger())
                + (status.verified() ? "" : " (" + status.problem() + ")")
                + (spec.condition().isEmpty() ? "" : ", if " + spec.condition())
                + (spec.hitCount() > 1 ? ", from hit " + spec.hitCount() : "")
                + (spec.logMessage().isEmpty() ? "" : ", logs " + spec.logMessage());
    }
}
