package tadpole.ui.game;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.ui.controls.Controls;
import tadpole.ui.game.OriginViewModel.Finding;

/** Says whose a text is, beneath the screen, and offers the next steps. */
final class OriginBar extends HBox {
    private final OriginViewModel model;

    OriginBar(OriginViewModel model) {
        this.model = model;
        Label text = Controls.paragraph("");
        text.setId("origin-text");
        text.textProperty()
                .bind(model.finding().map(shown -> shown.map(Finding::text).orElse("")));
        var buttons = new FlowPane(
                button("origin-moment", "Go to the Moment", found -> found.spot() != null, found -> Optional.ofNullable(
                                found.spot())
                        .ifPresent(model::goToMoment)),
                button(
                        "origin-message",
                        "Open the Message",
                        found -> model.furtherMessage(found).isPresent(),
                        found -> model.furtherMessage(found).ifPresent(model::open)),
                button("origin-override", "Override…", Finding::inLibrary, found -> Optional.ofNullable(found.spot())
                        .ifPresent(model::override)));
        buttons.getStyleClass().add("origin-buttons");
        Controls.showWhile(
                buttons, model.finding().map(shown -> shown.map(Finding::spot).isPresent()));
        var body = new VBox(text, buttons);
        body.getStyleClass().add("origin-body");
        HBox.setHgrow(body, Priority.ALWAYS);
        getChildren().addAll(body, Controls.iconButton("origin-close", MaterialDesignC.CLOSE, "Close", model::dismiss));
        getStyleClass().add("origin-bar");
        Controls.showWhile(this, model.finding().map(Optional::isPresent));
    }

    private Button button(String id, String title, Predicate<Finding> applies, Consumer<Finding> action) {
        Button button =
                Controls.button(id, title, () -> model.finding().getValue().ifPresent(action));
        button.getStyleClass().add(Styles.SMALL);
        Controls.showWhile(
                button, model.finding().map(shown -> shown.filter(applies).isPresent()));
        return button;
    }
}
