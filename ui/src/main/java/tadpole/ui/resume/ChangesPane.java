package tadpole.ui.resume;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import tadpole.debugger.Recording;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.SessionModel;

/** The first turn whose text a rebuild changed, as it was and as it is, side by side. */
public final class ChangesPane extends ToolPane {
    private static final String ID = "changes";
    private static final String SAME = "Resumed. Every turn's text is as it was before.";

    private final SessionModel session;

    private ChangesPane(SessionModel session) {
        super("Changes");
        this.session = session;
        setId(ID);
    }

    public static void install(Contributions window, SessionModel session, Notices notices) {
        var pane = new ChangesPane(session);
        Notices.Slot notice = notices.newSlot();
        window.stylesheet(ChangesPane.class, "changes.css");
        window.pane(PaneSpec.hidden(ID, "Changes", Dock.BOTTOM_RIGHT, pane));
        session.game().subscribe(game -> {
            notice.clear();
            pane.say("After Rebuild and Resume, the first turn whose text has changed is shown here.");
        });
        session.observe(new GameObserver() {
            @Override
            public void caughtUp(Recording.Comparison comparison) {
                if (comparison.equals(Recording.Comparison.SAME)) {
                    pane.say(SAME);
                    notice.show(Notice.info(SAME));
                } else {
                    pane.show(comparison);
                    window.reveal(ID);
                }
            }
        });
    }

    private void say(String text) {
        setTop(null);
        setCenter(Controls.placeholder(text));
    }

    private void show(Recording.Comparison comparison) {
        Label title = Controls.label(
                comparison.turn() == 0
                        ? "The opening text has changed"
                        : "First change: turn " + comparison.turn() + ", “" + comparison.command() + "”");
        title.setId("changed-turn");
        Button visit = Controls.button("go-to-change", "Go to This Turn", () -> session.service()
                .ifPresent(service -> service.timeline().goToEvent(comparison.event())));
        visit.setVisible(comparison.turn() > 0);
        HBox header = RowList.row(List.of(), title, List.of(visit));
        header.getStyleClass().add("pane-header");
        setTop(header);

        var columns = new SideBySide("Before", comparison.before(), "After", comparison.after());
        var scroller = new ScrollPane(columns);
        scroller.setFitToWidth(true);
        scroller.setFocusTraversable(true);
        scroller.setAccessibleText("Before: " + comparison.before() + " After: " + comparison.after());
        setCenter(scroller);
    }
}
