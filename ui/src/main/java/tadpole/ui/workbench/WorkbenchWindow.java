package tadpole.ui.workbench;

import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.session.SessionModel;

/** Lays out the panes and shows them. */
final class WorkbenchWindow {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 900;
    private static final double MIN_WIDTH = 1000;
    private static final double MIN_HEIGHT = 560;

    private static final Duration SETTLING_TIME = Duration.seconds(3);

    private WorkbenchWindow() {}

    static void show(Stage stage, Workbench workbench) {
        SessionModel session = workbench.session();
        var shell = new Shell(workbench);
        Features.install(workbench, shell);
        shell.command(
                Command.of("quit", "Quit", stage::close).in(MenuGroup.FILE_QUIT).withKeys("Shortcut+Q"));

        var root = new BorderPane(shell.docks);
        root.setTop(new VBox(new CommandBar(shell.commands.all(), workbench), new NoticeBar(workbench.notices())));
        var status = new StatusBar(session);
        status.getChildren().addAll(shell.statusItems);
        root.setBottom(status);

        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        var scene = new Scene(root);
        scene.getStylesheets().setAll(shell.stylesheets);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, shell.commands::keyPressed);

        session.game()
                .subscribe(open -> stage.setTitle(
                        open.map(info -> info.image().getFileName() + " – ").orElse("") + "Tadpole"));
        stage.getIcons().add(new Image(resource("icon.png")));
        stage.setScene(scene);
        fitToScreen(stage);
        stage.show();
        // Otherwise the first text field would hold the keyboard, and keep it from the game's first prompt.
        root.requestFocus();
    }

    private static String resource(String name) {
        return Objects.requireNonNull(WorkbenchWindow.class.getResource(name), name)
                .toExternalForm();
    }

    private static void fitToScreen(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);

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
