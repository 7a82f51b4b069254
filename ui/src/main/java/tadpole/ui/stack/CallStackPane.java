package tadpole.ui.stack;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import tadpole.debugger.FrameView;
import tadpole.debugger.SourceLocation;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.SessionModel;

/** Lists the calls in progress. Selecting one shows its line and its variables. */
public final class CallStackPane extends ToolPane {
    public CallStackPane(SessionModel session, Threads threads, Notices notices, Consumer<SourceLocation> navigate) {
        super("Call stack");
        var model = new CallStackViewModel(session, threads, notices);
        // A click on the frame that is already selected brings its line back into view.
        RowList<FrameView> list = new RowList<>(
                "call-stack", model.frames(), CallStackPane::render, frame -> Optional.ofNullable(frame.location())
                        .ifPresent(navigate));
        list.setAccessibleText("Call stack");
        list.setPlaceholder(
                Controls.placeholder("When the game stops, the calls that led there are listed here. F6 pauses it."));
        list.getSelectionModel().selectedItemProperty().subscribe(frame -> {
            if (frame != null) {
                session.selectFrame(frame);
            }
        });
        session.selectedFrame().subscribe(frame -> frame.ifPresent(list.getSelectionModel()::select));
        session.stop().subscribe(stop -> list.scrollTo(0));
        setCenter(list);

        var more = new Hyperlink();
        more.textProperty().bind(model.unlisted().map(count -> "Show more (" + count + " not listed)"));
        more.setOnAction(event -> model.showMore());
        Controls.showWhile(more, model.unlisted().greaterThan(0));
        addTools(more);
    }

    private static Node render(FrameView frame) {
        SourceLocation location = frame.location();
        Label title = Controls.label(frame.title(), "code");
        title.setTooltip(new Tooltip(frame.title()));
        if (location == null) {
            title.getStyleClass().add("dim");
        }
        return RowList.row(
                List.of(), title, List.of(Controls.label(location == null ? "no source" : location.toString(), "dim")));
    }
}
