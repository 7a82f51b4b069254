package tadpole.ui.game;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Says whose a text is once the pointer has rested on it. */
final class OriginTip {
    private static final Duration REST = Duration.millis(500);
    private static final Point2D FROM_POINTER = new Point2D(8, 18);

    private final Node screen;
    private final OriginViewModel model;
    private final Tooltip tip = new Tooltip();
    private final PauseTransition rest = new PauseTransition(REST);
    private @Nullable TextSpot spot;
    private Point2D pointer = Point2D.ZERO;

    /** One question at a time, so that a click never waits behind a queue of them. */
    private boolean asking;

    OriginTip(Node screen, OriginViewModel model) {
        this.screen = screen;
        this.model = model;
        tip.setId("origin-tip");
        rest.setOnFinished(event -> ask());
    }

    void pointAt(Optional<TextSpot> target, Point2D onScreen) {
        TextSpot next = target.filter(model::canTrace).orElse(null);
        if (next == null || !next.equals(spot)) {
            hide();
            spot = next;
            pointer = onScreen;
            rest.playFromStart();
        }
    }

    void hide() {
        spot = null;
        tip.hide();
    }

    private void ask() {
        TextSpot asked = spot;
        if (asked == null || asking) {
            return;
        }
        asking = true;
        model.describe(asked, answer -> {
            asking = false;
            if (!asked.equals(spot)) {
                rest.playFromStart();
            } else if (answer.isPresent() && screen.getScene() != null) {
                tip.setText(answer.get());
                tip.show(screen, pointer.getX() + FROM_POINTER.getX(), pointer.getY() + FROM_POINTER.getY());
            }
        });
    }
}
