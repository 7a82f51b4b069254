package tadpole.ui.workbench;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import tadpole.ui.settings.SettingsModel;
import tadpole.ui.settings.WindowSize;

/** Opens the window in the middle of the screen, in the size that it had, as far as the screen allows. */
final class Placement {
    private static final double MIN_WIDTH = 1000;
    private static final double MIN_HEIGHT = 560;
    private static final Duration SETTLING_TIME = Duration.seconds(3);

    private Placement() {}

    static void remember(Stage stage, SettingsModel settings) {
        WindowSize before = settings.settings().getValue().window();
        settings.rememberWindow(
                stage.isMaximized()
                        ? new WindowSize(before.width(), before.height(), true)
                        : new WindowSize((int) stage.getWidth(), (int) stage.getHeight(), false));
    }

    static void restore(Stage stage, WindowSize size) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(Math.max(MIN_WIDTH, size.width()), screen.getWidth()));
        stage.setHeight(Math.min(Math.max(MIN_HEIGHT, size.height()), screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMaximized(size.maximized());

        // Under some X11 window managers, such as Openbox, JavaFX 21 shrinks a new window to its minimum size when it
        // learns the size of the frame. So the minimum is the full size until that has passed.
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        var settling = new PauseTransition(SETTLING_TIME);
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
        });
        stage.setOnShown(event -> Platform.runLater(settling::play));
    }
}
