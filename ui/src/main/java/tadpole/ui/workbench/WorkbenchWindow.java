package tadpole.ui.workbench;

import atlantafx.base.controls.Spacer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.util.Duration;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.layout.LayoutButtons;
import tadpole.ui.notices.NoticeLayer;
import tadpole.ui.notices.RecentNotices;
import tadpole.ui.welcome.WelcomePage;

/** Lays out the panes and shows them. */
final class WorkbenchWindow {
    private static final Duration SAVING_INTERVAL = Duration.seconds(3);

    private WorkbenchWindow() {}

    static void show(Stage stage, Workbench workbench, Path sample) {
        FalseAlarm.silence();
        var shell = new Shell(workbench);
        var themes = new Themes(workbench.settings());
        Features.install(workbench, shell);
        themes.install(shell);
        Runnable quit = () -> workbench.closing().ifAllAgree(() -> {
            // Panes empty themselves as the game closes, and their styles resolve only while the window shows.
            workbench.close();
            Placement.remember(stage, workbench.settings());
            stage.close();
        });
        shell.command(Command.of("quit", "Quit", quit).in(MenuGroup.FILE_QUIT).withKeys("Shortcut+Q"));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit.run();
        });

        BorderPane frame = frame(workbench, shell, sample);
        var root = new StackPane(frame, shell.sheets);
        var scene = new Scene(root);
        scene.getStylesheets().setAll(shell.stylesheets);
        themes.applyTo(root);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!shell.sheets.isVisible()) {
                shell.commands.keyPressed(event);
            }
        });

        workbench
                .opener()
                .opened()
                .subscribe(file -> stage.setTitle(
                        file.map(open -> open.getFileName() + " – ").orElse("") + "Tadpole"));
        keepSaving(stage, workbench);
        stage.getIcons().add(new Image(resource("icon.png")));
        stage.setScene(scene);
        // A file that is still opening would arrive in a scene that has lost its styles, and JavaFX would warn of each.
        stage.setOnHidden(event -> scene.setRoot(new Group()));
        Placement.restore(stage, workbench.settings().settings().getValue().window());
        stage.show();
        // Otherwise the first text field would hold the keyboard, and keep it from the game's first prompt.
        root.requestFocus();
    }

    private static BorderPane frame(Workbench workbench, Shell shell, Path sample) {
        var recent = new RecentNotices(workbench.notices(), shell.sheets);
        Node bell = recent.install(shell);
        var frame = new BorderPane(new StackPane(
                shell.docks,
                welcomePage(workbench, shell, sample),
                new NoticeLayer(workbench.notices(), shell.docks, recent::show)));

        var layouts = new LayoutButtons(
                shell.layouts,
                shell.commands.get(LayoutFeatures.SWITCH).keys().get(0).getDisplayText());
        layouts.visibleProperty().bind(shell.docks.visibleProperty());
        var commands = new CommandBar(shell.commands.all(), workbench);
        commands.getChildren().addAll(new Spacer(), layouts);
        frame.setTop(commands);

        var status = new StatusBar(workbench.session(), workbench.project().isOpen(), shell.statusItems);
        status.getChildren().add(bell);
        frame.setBottom(status);
        frame.setMinSize(0, 0);
        return frame;
    }

    private static WelcomePage welcomePage(Workbench workbench, Shell shell, Path sample) {
        Opener opener = workbench.opener();
        Command back = Command.of(
                        "back", "Back to Your Project", () -> opener.welcoming().set(false))
                .enabledWhen(opener.opened().map(Optional::isPresent));
        Commands commands = shell.commands;
        var page = new WelcomePage(
                List.of(commands.get("new-project"), commands.get("open"), commands.get("library-folders"), back),
                workbench.settings().settings(),
                opener::open,
                commands.get("commands").keys().get(0).getDisplayText() + " lists every command, with its keys.");
        shell.stylesheet(WelcomePage.class, "welcome.css");
        workbench.whenAskedToPlay(back.action());
        opener.welcoming().subscribe(shown -> {
            page.setVisible(shown);
            shell.docks.setVisible(!shown);
            if (shown) {
                page.findSamples(sample, workbench.services().threads());
                page.takeFocus();
            }
        });
        return page;
    }

    /** So that a killed process loses only the last few seconds of breakpoints and layout. */
    private static void keepSaving(Stage stage, Workbench workbench) {
        var timer = new Timeline(
                new KeyFrame(SAVING_INTERVAL, event -> workbench.workspaces().save()));
        timer.setCycleCount(Timeline.INDEFINITE);
        stage.showingProperty().subscribe(showing -> {
            if (showing) {
                timer.play();
            } else {
                timer.stop();
            }
        });
    }

    private static String resource(String name) {
        return Objects.requireNonNull(WorkbenchWindow.class.getResource(name), name)
                .toExternalForm();
    }
}
