package tadpole.ui.workbench;

import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a window maximised across a system dialog. On Linux, JavaFX fixes the size of a dialog's owner meanwhile. A
 * window manager such as Openbox then no longer counts it as maximised, and forgets the size that it had before.
 */
final class DialogOwner {
    /** The window manager refuses to maximise until it has heard that the size is free again, and tells no one when. */
    private static final Duration PAUSE = Duration.millis(250);

    /** A new size and the news of being maximised arrive in either order, so a size counts once it has lasted. */
    private static final Duration SETTLING_TIME = Duration.millis(500);

    private final Stage stage;
    private @Nullable Rectangle2D ordinary;
    private boolean isMeantToBeMaximized;
    private boolean ordinaryIsForgotten;

    DialogOwner(Stage stage) {
        this.stage = stage;
        var settling = new PauseTransition(SETTLING_TIME);
        settling.setOnFinished(event -> noteOrdinaryBounds());
        stage.xProperty().subscribe((before, now) -> settling.playFromStart());
        stage.yProperty().subscribe((before, now) -> settling.playFromStart());
        stage.widthProperty().subscribe((before, now) -> settling.playFromStart());
        stage.heightProperty().subscribe((before, now) -> settling.playFromStart());
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> {
            ordinary = bounds();
            // Nor does the window manager know the size of a window that opens maximised.
            ordinaryIsForgotten = stage.isMaximized();
        });
        stage.maximizedProperty().subscribe((before, now) -> {
            if (!now && ordinaryIsForgotten && !isMeantToBeMaximized) {
                ordinaryIsForgotten = false;
                after(PAUSE, this::takeOrdinaryBounds);
            }
        });
    }

    <T> @Nullable T show(Function<Window, @Nullable T> dialog) {
        isMeantToBeMaximized |= stage.isMaximized();
        try {
            return dialog.apply(stage);
        } finally {
            if (isMeantToBeMaximized) {
                after(PAUSE, this::maximize);
            }
        }
    }

    private void maximize() {
        isMeantToBeMaximized = false;
        if (!stage.isMaximized()) {
            ordinaryIsForgotten = true;
            stage.setMaximized(true);
        }
    }

    private void noteOrdinaryBounds() {
        if (stage.isShowing() && !stage.isMaximized() && !isMeantToBeMaximized) {
            ordinary = bounds();
        }
    }

    private Rectangle2D bounds() {
        return new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
    }

    private void takeOrdinaryBounds() {
        if (ordinary != null && !stage.isMaximized()) {
            stage.setWidth(ordinary.getWidth());
            stage.setHeight(ordinary.getHeight());
            stage.setX(ordinary.getMinX());
            stage.setY(ordinary.getMinY());
        }
    }

    private static void after(Duration time, Runnable action) {
        var pause = new PauseTransition(time);
        pause.setOnFinished(event -> action.run());
        pause.play();
    }
}
