package tadpole.ui.disassembly;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import tadpole.debugger.Browser;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceLocation;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.Command;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.PaneButtons;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;
import tadpole.ui.session.SessionModel;

/** Lists byte code, with the instruction that runs next marked. A click on a statement's first one shows its line. */
public final class DisassemblyPane extends ToolPane {
    private static final int ROWS_ABOVE_CURRENT = 4;

    public DisassemblyPane(SessionModel session, Threads threads, Command step, Consumer<SourceLocation> navigate) {
        super("Disassembly");
        var model = new DisassemblyViewModel(session, threads, Visibility.of(this));
        RowList<Browser.Instruction> list = new RowList<>(
                "disassembly", model.instructions(), DisassemblyPane::render, instruction -> Optional.ofNullable(
                                instruction.location())
                        .ifPresent(navigate));
        list.setAccessibleText("Disassembly");
        Label placeholder = Controls.placeholder("");
        placeholder
                .textProperty()
                .bind(session.selectedFrame()
                        .map(frame -> frame.isPresent()
                                ? "This call is built into the machine, and has no byte code. Choose another in the call stack."
                                : "When the game stops, the byte code of the selected call is listed here."));
        list.setPlaceholder(placeholder);
        Visibility.scrollWhileShown(list, () -> list.scrollTo(Math.max(0, model.current() - ROWS_ABOVE_CURRENT)));
        setCenter(list);

        Label title = Controls.label("", "code");
        title.textProperty().bind(session.selectedFrame().map(frame -> frame.map(FrameView::name)
                .orElse("")));
        addTools(PaneButtons.of(step, MaterialDesignD.DEBUG_STEP_INTO), title);
    }

    private static Node render(Browser.Instruction instruction) {
        Label text = Controls.label(instruction.text(), "code");
        text.setTooltip(new Tooltip(instruction.text()));
        Label address = Controls.label(
                "%s %6d".formatted(instruction.current() ? ">" : " ", instruction.address()), "code", "dim");
        HBox row = RowList.row(
                List.of(address), text, List.of(Controls.label(Objects.toString(instruction.location(), ""), "dim")));
        if (instruction.current()) {
            row.getStyleClass().add("current-instruction");
        }
        return row;
    }
}
