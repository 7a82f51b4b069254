package tadpole.ui.breakpoints;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import tadpole.debugger.Breakpoint;
import tadpole.debugger.SourceLocation;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;

/** Lists the breakpoints. A click shows the line, and Delete removes the breakpoint. */
public final class BreakpointsPane extends ToolPane {
    private final BreakpointsViewModel model;

    public BreakpointsPane(BreakpointsViewModel model, Consumer<SourceLocation> navigate) {
        super("Breakpoints");
        this.model = model;
        RowList<Breakpoint> list = new RowList<>(
                "breakpoints", model.breakpoints(), this::render, breakpoint -> navigate.accept(breakpoint.location()));
        list.setAccessibleText("Breakpoints");
        list.setPlaceholder(Controls.placeholder("Click a line number, or press F9, to make the game stop there."));
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            Breakpoint selected = list.getSelectionModel().getSelectedItem();
            if (selected != null && (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE)) {
                model.toggle(selected.location());
            }
        });
        setCenter(list);

        Button removeAll = Controls.iconButton(
                "clear-breakpoints", MaterialDesignD.DELETE_SWEEP_OUTLINE, "Remove all breakpoints", model::removeAll);
        removeAll.disableProperty().bind(Bindings.isEmpty(model.breakpoints()));
        addTools(removeAll);
    }

    /** The dot that stands for a breakpoint. It is hollow if the game can never stop there. */
    public static Region marker(Breakpoint breakpoint) {
        var dot = new Region();
        dot.getStyleClass().addAll("breakpoint", breakpoint.verified() ? "verified" : "unverified");
        return dot;
    }

    private Node render(Breakpoint breakpoint) {
        SourceLocation location = breakpoint.location();
        Label title = Controls.label(location + (breakpoint.verified() ? "" : " (no code)"));
        title.setTooltip(new Tooltip(location.file().recordedPath()));
        Button remove = Controls.iconButton(
                "remove-breakpoint", MaterialDesignC.CLOSE, "Remove this breakpoint", () -> model.toggle(location));
        remove.setFocusTraversable(false);
        return RowList.row(List.of(marker(breakpoint)), title, List.of(remove));
    }
}
