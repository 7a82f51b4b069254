package tadpole.ui.build;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.controls.Controls;
import tadpole.ui.problems.ProblemsPane;

/** The commands that build, and a build's progress in the status bar. */
public final class BuildCommands {
    private BuildCommands() {}

    public static void install(
            Contributions window, BuildModel builds, Runner runner, ObservableValue<Boolean> hasProject) {
        ObservableValue<Boolean> building = builds.activity().map(Optional::isPresent);
        window.command(Command.of("build", "Build for Debugging", () -> runner.build(false))
                .in(MenuGroup.PROJECT_BUILD)
                .withKeys("F7")
                .enabledWhen(hasProject)
                .onToolbar(MaterialDesignH.HAMMER));
        window.command(Command.of("build-release", "Build for Release", builds::buildRelease)
                .in(MenuGroup.PROJECT_BUILD)
                .withKeys("Shift+F7")
                .enabledWhen(hasProject));
        window.command(Command.of("build-all", "Build Everything Afresh", () -> runner.build(true))
                .in(MenuGroup.PROJECT_BUILD)
                .enabledWhen(hasProject));
        window.command(Command.of("cancel-build", "Cancel Build", builds::cancel)
                .in(MenuGroup.PROJECT_BUILD)
                .enabledWhen(building));
        window.statusItem(progress(builds, building));
        builds.whenFailed(() -> window.reveal(ProblemsPane.ID));
    }

    private static Node progress(BuildModel builds, ObservableValue<Boolean> building) {
        var step = new Label();
        step.textProperty().bind(builds.activity().map(activity -> activity.orElse("")));
        var bar = new ProgressBar();
        bar.setAccessibleText("Build progress");
        bar.progressProperty().bind(builds.fraction());
        var progress = new HBox(
                step, bar, Controls.iconButton("cancel-build", MaterialDesignC.CLOSE, "Cancel Build", builds::cancel));
        progress.setId("build-progress");
        progress.getStyleClass().add("row");
        progress.setMinWidth(Region.USE_PREF_SIZE);
        Controls.showWhile(progress, building);
        return progress;
    }
}
