package tadpole.ui.workbench;

import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import tadpole.debugger.SourceLocation;
import tadpole.ui.breakpoints.BreakpointsPane;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.ProportionalSplitPane;
import tadpole.ui.files.FilesPane;
import tadpole.ui.game.GamePane;
import tadpole.ui.log.LogPane;
import tadpole.ui.session.SessionModel;
import tadpole.ui.source.SourcePane;
import tadpole.ui.stack.CallStackPane;
import tadpole.ui.variables.VariablesPane;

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
        Threads threads = workbench.services().threads();
        Consumer<SourceLocation> navigate = workbench.sources()::show;

        var sources = new SourcePane(
                workbench.sources(),
                session,
                workbench.breakpoints(),
                threads,
                workbench.services().dialogs()::chooseFolder);
        var files = new FilesPane(session, sources::open);
        var game = new GamePane(session);
        var breakpoints = new BreakpointsPane(workbench.breakpoints(), navigate);
        var stack = new CallStackPane(session, threads, workbench.notices(), navigate);
        var variables = new VariablesPane(session, threads);
        var log = new LogPane(session, navigate);
        var commands = new Commands(workbench, sources, files, game, stage::close);

        var sidebar = new ProportionalSplitPane(Orientation.VERTICAL, List.of(files, breakpoints), 0.64);
        var upper = new ProportionalSplitPane(Orientation.HORIZONTAL, List.of(sidebar, sources, game), 0.16, 0.70);
        var lower = new ProportionalSplitPane(Orientation.HORIZONTAL, List.of(stack, variables, log), 0.32, 0.70);
        var root = new BorderPane(new ProportionalSplitPane(Orientation.VERTICAL, List.of(upper, lower), 0.62));
        root.setTop(new VBox(new CommandBar(commands, workbench), new NoticeBar(workbench.notices())));
        root.setBottom(new StatusBar(session));

        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        var scene = new Scene(root);
        scene.getStylesheets().add(resource("workbench.css"));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, commands::keyPressed);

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
