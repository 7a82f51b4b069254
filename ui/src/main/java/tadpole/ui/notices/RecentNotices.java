package tadpole.ui.notices;

import java.time.format.DateTimeFormatter;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Sheets;

/** The sheet on which notices can be read again, and the ways to it. */
public final class RecentNotices {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm");

    private final Notices notices;
    private final Sheets sheets;

    public RecentNotices(Notices notices, Sheets sheets) {
        this.notices = notices;
        this.sheets = sheets;
    }

    /** Adds the commands, and returns the button for the status bar. */
    public Node install(Contributions window) {
        window.stylesheet(RecentNotices.class, "notices.css");
        window.command(
                Command.of("recent-notices", "Recent Notices…", this::show).in(MenuGroup.VIEW_COMMANDS));
        window.command(Command.of("dismiss-notices", "Dismiss Notices", () -> List.copyOf(notices.shown())
                .forEach(notices::dismiss)));
        Button bell = Controls.iconButton("notice-bell", MaterialDesignB.BELL_OUTLINE, "Recent notices", this::show);
        bell.setFocusTraversable(false);
        notices.shown()
                .subscribe(() -> bell.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("waiting"), !notices.shown().isEmpty()));
        return bell;
    }

    public void show() {
        var rows = new VBox();
        rows.setId("recent-notices");
        notices.recent().forEach(told -> rows.getChildren().add(row(told)));
        if (rows.getChildren().isEmpty()) {
            rows.getChildren().add(Controls.label("There have been no notices since Tadpole started.", "dim"));
        }
        var scroller = new ScrollPane(rows);
        scroller.setFitToWidth(true);
        scroller.setFocusTraversable(true);
        // Left to itself, it would make room for one line of each.
        scroller.prefViewportHeightProperty().bind(rows.heightProperty());
        var buttons = new HBox(Controls.button("form-cancel", "Close", sheets::close));
        buttons.getStyleClass().add("form-buttons");
        var sheet = new VBox(Controls.label("Recent Notices", "form-title"), scroller, buttons);
        sheet.getStyleClass().addAll("form", "recent-notices");
        sheets.show(sheet, scroller);
    }

    private Node row(Notices.Told told) {
        Notice notice = told.notice();
        Label time = Controls.label(TIME.format(told.time()), "dim");
        time.setMinWidth(Region.USE_PREF_SIZE);
        var body = new VBox(Controls.paragraph(notice.text()));
        body.getStyleClass().add("notice-body");
        HBox.setHgrow(body, Priority.ALWAYS);
        notice.remedy().filter(remedy -> notices.shown().contains(notice)).ifPresent(remedy -> body.getChildren()
                .add(Controls.button("remedy", remedy.title(), () -> {
                    sheets.close();
                    notices.remedy(notice);
                })));
        Button copy = Controls.iconButton(
                "copy-notice", MaterialDesignC.CONTENT_COPY, "Copy", () -> Controls.copyToClipboard(notice.text()));
        var row = new HBox(time, NoticeCard.iconOf(notice), body, copy);
        row.getStyleClass().addAll("recent-notice", NoticeCard.styleOf(notice));
        return row;
    }
}
