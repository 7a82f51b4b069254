package tadpole.ui.workbench;

import java.util.Locale;
import javafx.scene.Node;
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

/** Shows the notices as coloured strips that the user can dismiss. */
final class NoticeBar extends VBox {
    private final Notices notices;

    NoticeBar(Notices notices) {
        this.notices = notices;
        setId("notices");
        notices.shown().subscribe(() -> getChildren()
                .setAll(notices.shown().stream().map(this::strip).toList()));
    }

    private Node strip(Notice notice) {
        Label text = Controls.label(notice.text(), "notice-text");
        text.setWrapText(true);
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        var strip = new HBox(
                new FontIcon(
                        notice.severity() == Notice.Severity.INFO
                                ? MaterialDesignI.INFORMATION_OUTLINE
                                : MaterialDesignA.ALERT_OUTLINE),
                text,
                Controls.iconButton("dismiss-notice", MaterialDesignC.CLOSE, "Dismiss", () -> notices.dismiss(notice)));
        notice.remedy().ifPresent(remedy -> strip.getChildren()
                .add(2, Controls.button("remedy", remedy.title(), remedy.action())));
        strip.getStyleClass().addAll("notice", notice.severity().name().toLowerCase(Locale.ROOT));
        return strip;
    }
}
