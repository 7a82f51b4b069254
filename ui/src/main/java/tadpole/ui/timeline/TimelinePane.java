package tadpole.ui.timeline;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import tadpole.debugger.Timeline;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;

/** Lists the turns of the run. A click goes to the moment before that command was typed. */
public final class TimelinePane extends ToolPane {
    private static final int ROWS_ABOVE_CURRENT = 2;

    public TimelinePane(TimelineViewModel model, Node... tools) {
        super("Timeline");
        RowList<Timeline.Turn> list = new RowList<>("timeline", model.turns(), TimelinePane::render, model::goTo);
        list.setAccessibleText("Turns of this run");
        list.setPlaceholder(Controls.placeholder(
                "Each command that you give the game is listed here. Click one to go back to it."));
        Visibility.scrollWhileShown(list, () -> showCurrent(list));
        setCenter(list);
        addTools(tools);
    }

    /** For a user who is moving about in it, the list holds still while the current turn is in sight. */
    private static void showCurrent(ListView<Timeline.Turn> list) {
        int played =
                (int) list.getItems().stream().filter(turn -> !turn.inFuture()).count();
        if (list.isFocused()) {
            int current = Math.min(played, list.getItems().size() - 1);
            list.getSelectionModel().select(current);
            // Unlike the list's own, this scrolls no further than it must to show the row.
            if (current >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollTo(current);
            }
        } else {
            list.scrollTo(Math.max(0, played - ROWS_ABOVE_CURRENT));
        }
    }

    private static Node render(Timeline.Turn turn) {
        Label command = Controls.label(turn.command().isBlank() ? "(nothing)" : turn.command());
        HBox row = RowList.row(
                List.of(Controls.label(String.valueOf(turn.number()), "dim")),
                command,
                turn.inFuture() ? List.of(Controls.label("still to come", "dim")) : List.of());
        if (turn.inFuture()) {
            row.getStyleClass().add("future-turn");
        }
        return row;
    }
}
