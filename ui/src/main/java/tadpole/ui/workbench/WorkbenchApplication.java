package tadpole.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Debugger;
import tadpole.debugger.source.LibraryFolders;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Threads;
import tadpole.ui.settings.SettingsFile;
import tadpole.vm.make.project.Environment;

/** Starts JavaFX and the workbench. */
public final class WorkbenchApplication extends Application {
    /** Long enough for a frame to be drawn between two batches of a game's output, and too short to notice. */
    private static final long REST_MILLISECONDS = 20;

    /** How long closing waits for the settings to be written. */
    private static final long CLOSING_SECONDS = 2;

    private final ExecutorService background = worker("tadpole-files");
    private final ExecutorService builds = worker("tadpole-build");
    private @Nullable Workbench workbench;

    /**
     * Shows the workbench, and returns when its window has closed. JavaFX allows this once in a process.
     *
     * @param game the project or image to open, or null for the last one, or {@code fallbackSample} if there is none
     */
    public static void open(@Nullable Path game, Path fallbackSample) {
        String[] arguments = Stream.concat(Stream.of(fallbackSample), Stream.ofNullable(game))
                .map(path -> path.toAbsolutePath().normalize().toString())
                .toArray(String[]::new);
        launch(WorkbenchApplication.class, arguments);
    }

    private static ExecutorService worker(String name) {
        return Executors.newSingleThreadExecutor(task -> {
            var thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** The threads of a real window. */
    static Threads threads(Executor background) {
        Executor ui = Platform::runLater;
        return new Threads(
                ui, CompletableFuture.delayedExecutor(REST_MILLISECONDS, TimeUnit.MILLISECONDS, ui), background);
    }

    @Override
    public void start(Stage stage) {
        var opened = new Workbench(new Services(
                Debugger::open,
                SettingsFile.ofUser(),
                LibraryFolders::usual,
                new SystemDialogs(new DialogOwner(stage), getHostServices()),
                threads(background),
                Environment::ofUser,
                builds));
        workbench = opened;
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, failure) -> Platform.runLater(() -> opened.notices()
                        .show(Notice.error(Failures.describe(failure)).passing())));
        List<Path> paths = getParameters().getRaw().stream().map(Path::of).toList();
        // The settings come first, so that the window opens in its theme.
        opened.settings().load(() -> {
            WorkbenchWindow.show(stage, opened, paths.get(0));
            opened.opener().begin(paths.stream().skip(1).findFirst(), paths.get(0));
        });
    }

    @Override
    public void stop() throws InterruptedException {
        if (workbench != null) {
            workbench.close();
        }
        background.shutdown();
        if (!background.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS)) {
            background.shutdownNow();
        }
    }
}
