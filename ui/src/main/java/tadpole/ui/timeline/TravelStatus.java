package tadpole.ui.timeline;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import tadpole.ui.controls.Controls;
import tadpole.ui.session.SessionModel;

/** The status bar's sign that the game is in the past, or is being searched. In the past it also tints the window. */
public final class TravelStatus extends HBox {
    private static final PseudoClass PAST = PseudoClass.getPseudoClass("past");

    public TravelStatus(TimelineViewModel model, SessionModel session) {
        var progress = new ProgressBar();
        progress.setAccessibleText("Share of the run searched");
        progress.progressProperty().bind(model.search().map(share -> share.orElse(0.0)));
        var searching =
                new HBox(new Label("Searching backwards"), progress, link("cancel-search", "Cancel", session::pause));
        Controls.showWhile(searching, model.search().map(Optional::isPresent));

        Label sign = Controls.label("", "past-sign");
        sign.setId("past-sign");
        sign.setGraphic(new FontIcon(MaterialDesignH.HISTORY));
        sign.textProperty().bind(model.position().map(position -> "In the past: " + position));
        var past = new HBox(sign, link("leave-past", "Back to the present", model::goToPresent));
        Controls.showWhile(past, session.inPast());
        session.inPast().subscribe((was, now) -> {
            if (getScene() != null) {
                getScene().getRoot().pseudoClassStateChanged(PAST, now);
            }
        });

        List.of(this, searching, past).forEach(box -> box.getStyleClass().add("travel-status"));
        setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(searching, past);
    }

    private static Hyperlink link(String id, String text, Runnable action) {
        var link = new Hyperlink(text);
        link.setId(id);
        link.setOnAction(event -> action.run());
        return link;
    }
}
