package tadpole.ui.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import tadpole.debugger.SourceFile;
import tadpole.ui.document.RecoveryFolder;
import tadpole.ui.document.TextEdit;
import tadpole.ui.session.FakeGame;
import tadpole.ui.settings.SettingsFile;
import tadpole.ui.settings.SettingsModel;

/** The source tabs' view-model on one thread, with its settings and recovery files in a folder. */
public final class Desk {
    public final FakeGame game = new FakeGame();
    final SettingsModel settings;
    public final SourcesViewModel model;

    public Desk(Path folder) {
        settings = new SettingsModel(new SettingsFile(folder.resolve("settings")), FakeGame.ONE_THREAD, game.notices);
        model = new SourcesViewModel(
                game.model,
                settings,
                List::of,
                new RecoveryFolder(folder.resolve("recovery")),
                FakeGame.ONE_THREAD,
                game.notices);
    }

    /** Types into a file without saving, says so, and waits to be killed. */
    public static void main(String[] arguments) throws IOException {
        var desk = new Desk(Path.of(arguments[0]));
        desk.open(Path.of(arguments[1])).type(new TextEdit(0, 0, "a night's work ✎\n"));
        desk.model.tick();
        System.out.println("typed");
        System.exit(System.in.read());
    }

    EditedFile open(Path file) {
        model.open(new SourceFile(file.toString()));
        return front();
    }

    EditedFile front() {
        return model.selected().get().orElseThrow().loaded().orElseThrow();
    }

    static void choose(Prompt prompt, String title) {
        prompt.choices().stream()
                .filter(choice -> choice.title().equals(title))
                .findFirst()
                .orElseThrow()
                .action()
                .run();
    }
}
