package tadpole.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.Launch;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.playtest.FindingsModel;
import tadpole.ui.playtest.PlayTestPane;
import tadpole.ui.playtest.RepliesModel;
import tadpole.vm.make.project.FileNames;

/** The Play-Test pane, and the commands that lead to it. */
final class PlayTestFeatures {
    private static final String PANE = "playtest";

    private record Around(Workbench workbench, ObservableValue<Optional<Path>> folder)
            implements FindingsModel.Surroundings {
        @Override
        public void prepare(Consumer<Launch> then) {
            workbench.runner().withImage(image -> then.accept(image.launch()));
        }

        @Override
        public void play(List<String> commands) {
            workbench.playthroughs().play(commands, true);
        }

        @Override
        public void keep(List<String> commands, String label) {
            workbench.playthroughs().keep(commands, label);
        }
    }

    private PlayTestFeatures() {}

    static void install(Workbench workbench, Contributions window) {
        Services services = workbench.services();
        ObservableValue<Optional<Path>> opened = workbench.opener().opened();
        ObservableValue<Boolean> isOpen = opened.map(Optional::isPresent);
        var around = new Around(workbench, opened.map(file -> file.map(FileNames::folderOf)));
        var findings = new FindingsModel(around, services.sessions(), services.threads(), workbench.notices());
        var replies = new RepliesModel(workbench.session(), services.threads());
        var pane = new PlayTestPane(findings, replies, isOpen, workbench.sources()::showLineOfGame);
        window.stylesheet(PlayTestPane.class, "playtest.css");
        window.pane(PaneSpec.hidden(PANE, "Play-Test", Dock.BOTTOM_RIGHT, pane));
        window.command(Command.of("play-test", "Play-Test the Game", findings::start)
                .after(() -> {
                    pane.showFindings();
                    window.reveal(PANE);
                })
                .in(MenuGroup.PROJECT_TESTS)
                .enabledWhen(isOpen));
        window.command(Command.of("stop-play-test", "Stop Play-Testing", findings::stop)
                .in(MenuGroup.PROJECT_TESTS)
                .enabledWhen(findings.running()));
        window.command(Command.of("try-everything", "Try Everything on an Object", pane::showReplies)
                .after(() -> window.reveal(PANE))
                .in(MenuGroup.DEBUG_INSPECT)
                .enabledWhen(isOpen));
    }
}
