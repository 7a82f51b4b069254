package tadpole.ui.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tadpole.ui.settings.SettingsFile;
import tadpole.ui.workbench.WorkbenchApplication;
import tadpole.vm.make.project.Environment;

/** Opens the workbench, or says why it cannot be opened and debugs in the terminal instead. */
final class WorkbenchCommand {
    private WorkbenchCommand() {}

    /** Returns the exit code once the window has closed. */
    static int open(@Nullable Path game, PrintStream out, PrintStream err) {
        if (game != null && !Files.isRegularFile(game)) {
            err.println(
                    "tadpole: " + game + (Files.isDirectory(game) ? ": is a folder, not a game" : ": no such file"));
            return ExitCode.FAILURE;
        }
        keepNativeCodeInOurCache();
        try {
            WorkbenchApplication.open(game, Installation.sampleGame());
            return ExitCode.SUCCESS;
        } catch (RuntimeException | LinkageError failure) {
            Optional<String> missing = MissingDesktop.explain(failure, System.getenv("DISPLAY"));
            if (missing.isEmpty()) {
                throw failure;
            }
            err.println("tadpole: " + missing.get());
            err.println("Opening the terminal debugger instead. To play without it, use 'tadpole run GAME.t3'.");
            return new DebugCommand(game != null ? game : lastGame()).debug(System.in, out, err);
        }
    }

    /** What the workbench would have opened. */
    private static Path lastGame() {
        try {
            return SettingsFile.ofUser().load().recentGames().stream()
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseGet(Installation::sampleGame);
        } catch (IOException unreadable) {
            return Installation.sampleGame();
        }
    }

    /** Left to itself JavaFX unpacks its libraries in the home folder, and complains if that cannot be written. */
    private static void keepNativeCodeInOurCache() {
        Path cache = Environment.ofUser(List.of()).cacheFolder();
        System.getProperties()
                .putIfAbsent("javafx.cachedir", cache.resolve("javafx").toString());
    }
}
