package tadpole.ui.workbench;

import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.application.Application;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import tadpole.debugger.SourceLocation;
import tadpole.ui.breakpoints.BreakpointsPane;
import tadpole.ui.common.Threads;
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

    /** Left for the window's frame, which a scene's size does not include. */
    private static final double FRAME_ALLOWANCE = 32;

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

        SplitPane sidebar = split(Orientation.VERTICAL, List.of(files, breakpoints), 0.64);
        SplitPane upper = split(Orientation.HORIZONTAL, List.of(sidebar, sources, game), 0.16, 0.70);
        SplitPane lower = split(Orientation.HORIZONTAL, List.of(stack, variables, log), 0.33, 0.70);
        var root = new BorderPane(split(Orientation.VERTICAL, List.of(upper, lower), 0.62));
        root.setTop(new VBox(new CommandBar(commands, workbench), new NoticeBar(workbench.notices())));
        root.setBottom(new StatusBar(session));

        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        var scene = new Scene(
                root, Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight() - FRAME_ALLOWANCE));
        scene.getStylesheets()
                .add(Objects.requireNonNull(WorkbenchWindow.class.getResource("workbench.css"))
                        .toExternalForm());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, commands::keyPressed);

        session.game()
                .subscribe(open -> stage.setTitle(
                        open.map(info -> info.image().getFileName() + " – ").orElse("") + "Tadpole"));
        stage.setScene(scene);
        stage.setMinWidth(900);
        stage.setMinHeight(540);
        stage.show();
        // Otherwise the first text field would hold the keyboard, and keep it from the game's first prompt.
        root.requestFocus();
    }

    private static SplitPane split(Orientation orientation, List<Node> panes, double... dividers) {
        var split = new SplitPane();
        split.setOrientation(orientation);
        split.getItems().setAll(panes);
        split.setDividerPositions(dividers);
        return split;
    }
}
