package tadpole.ui.notices;

import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.controls.Controls;

/** One notice, with its buttons, and a link to any that wait behind it. */
final class NoticeCard extends HBox {
    NoticeCard(Notices notices, Notice notice, Runnable showRecent) {
        Label text = Controls.label(notice.text(), "notice-text");
        text.setWrapText(true);
        var actions = new HBox();
        actions.getStyleClass().add("notice-actions");
        notice.remedy().ifPresent(remedy -> actions.getChildren()
                .add(Controls.button("remedy", remedy.title(), () -> notices.remedy(notice))));
        int others = notices.shown().size() - 1;
        if (others > 0) {
            var more = new Hyperlink(others == 1 ? "1 more notice" : others + " more notices");
            more.setId("more-notices");
            more.setOnAction(event -> showRecent.run());
            actions.getChildren().add(more);
        }
        var body = actions.getChildren().isEmpty() ? new VBox(text) : new VBox(text, actions);
        body.getStyleClass().add("notice-body");
        setHgrow(body, Priority.ALWAYS);
        Button dismiss =
                Controls.iconButton("dismiss-notice", MaterialDesignC.CLOSE, "Dismiss", () -> notices.dismiss(notice));
        // A click leaves the keyboard where it was. The list of recent notices serves those who use no mouse.
        Stream.concat(Stream.of(dismiss), actions.getChildren().stream())
                .forEach(control -> control.setFocusTraversable(false));
        getChildren().addAll(iconOf(notice), body, dismiss);
        getStyleClass().addAll("notice-card", styleOf(notice));
        setAccessibleText(notice.text());
    }

    static Node iconOf(Notice notice) {
        return new FontIcon(
                notice.severity() == Notice.Severity.INFO
                        ? MaterialDesignI.INFORMATION_OUTLINE
                        : MaterialDesignA.ALERT_OUTLINE);
    }

    static String styleOf(Notice notice) {
        return notice.severity().name().toLowerCase(Locale.ROOT);
    }
}
