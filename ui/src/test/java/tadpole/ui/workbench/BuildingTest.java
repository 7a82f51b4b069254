package tadpole.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Debugger;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Threads;
import tadpole.ui.session.RunState;
import tadpole.ui.settings.SettingsFile;
import tadpole.vm.make.project.Environment;

/** Builds and runs a real project without a window. The test's own thread plays the UI thread and the workers. */
class BuildingTest {
    private static final String ECHO = """
            #include <tads.h>
            main(args) { for (;;) { local line = inputLine(); "<<line == 'b' ? 'bee' : line>>\\n"; } }
            """;

    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

    @TempDir
    Path disk;

    private Workbench workbench;
    private Path source;
    private Path project;

    @BeforeEach
    void createWorkbench() throws IOException {
        source = Files.writeString(disk.resolve("echo.t"), ECHO);
        project = Files.writeString(disk.resolve("echo.t3m"), "-source echo\n");
        workbench = new Workbench(new Services(
                Debugger::open,
                new SettingsFile(disk.resolve("config/settings")),
                List::of,
                null,
                new Threads(tasks::add, tasks::add, tasks::add),
                folders -> Environment.isolated(disk.resolve("cache"), folders),
                tasks::add));
    }

    @AfterEach
    void closeWorkbench() {
        workbench.close();
    }

    @Test
    void aRebuiltGameResumesAndABrokenOneLeavesTheRunAlone() throws Exception {
        open();
        workbench.runner().go();
        type("a", "b", "c");
        DebugSession first = service();

        Files.writeString(source, ECHO.replace("inputLine", "inputLime"));
        workbench.playthroughs().rebuildAndResume();
        await(() -> !workbench.problems().all().isEmpty());
        assertThat(service()).isSameAs(first);
        assertThat(state()).isEqualTo(RunState.WAITING);

        Files.writeString(source, ECHO.replace("bee", "wasp"));
        workbench.playthroughs().rebuildAndResume();
        await(() -> !service().equals(first) && state() == RunState.WAITING);
        assertThat(service().timeline().turns().get()).hasSize(3);
        assertThat(workbench.notices().shown())
                .extracting(Notice::text)
                .containsExactly("Resumed. The text has changed in 1 turn, first at turn 2, “b”.");
    }

    @Test
    void aRunSavesFirstAndLoadsTheGameAgainOnlyIfItChanged() throws Exception {
        open();
        DebugSession first = service();
        workbench.runner().go();
        type("a");
        assertThat(service()).isSameAs(first);

        // A check has built the change already, so the restart's own build finds nothing to do.
        Files.writeString(source, ECHO.replace("bee", "wasp"));
        workbench.builds().check();
        var saved = new CompletableFuture<Boolean>();
        workbench.saving().add(() -> saved);
        workbench.runner().restart();
        awaitBuilds();
        assertThat(service()).isSameAs(first);
        saved.complete(true);
        await(() -> !service().equals(first) && state() == RunState.WAITING);
    }

    @Test
    void aMissingLibraryIsFoundInAFolderThatOnlyThisProjectKeeps() throws Exception {
        Path shelf = Files.createDirectories(disk.resolve("shelf"));
        Files.writeString(shelf.resolve("extras.tl"), "name: Extras\n");
        Files.writeString(project, "-lib extras\n-source echo\n");
        workbench.opener().open(project);
        await(() -> !workbench.problems().all().isEmpty());
        assertThat(workbench.project().current().getValue().orElseThrow().sources())
                .contains(source);

        workbench.project().libraryFolders().add(shelf);
        workbench.project().changed();
        await(() -> state() == RunState.READY);
        workbench.opener().close();
        await(() -> state() == RunState.NO_GAME);
        assertThat(workbench.project().libraryFolders()).isEmpty();
        open();
        assertThat(workbench.project().libraryFolders()).containsExactly(shelf);
    }

    @Test
    void onlyAReleaseBuildThatIsNotCancelledWritesTheProjectsImage() throws Exception {
        open();
        workbench.builds().buildRelease();
        workbench.builds().cancel();
        await(tasks::isEmpty);
        assertThat(disk.resolve("echo.t3")).doesNotExist();
        workbench.builds().buildRelease();
        awaitBuilds();
        assertThat(disk.resolve("echo.t3")).isRegularFile();
    }

    private void open() throws InterruptedException {
        workbench.opener().open(project);
        await(() -> state() == RunState.READY);
    }

    private void type(String... lines) throws InterruptedException {
        for (String line : lines) {
            await(() -> state() == RunState.WAITING);
            workbench.session().sendInput(line);
        }
        await(() -> state() == RunState.WAITING);
    }

    private void awaitBuilds() throws InterruptedException {
        await(() -> tasks.isEmpty() && workbench.builds().activity().getValue().isEmpty());
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Runnable task = tasks.poll(1, TimeUnit.MINUTES);
            assertThat(task)
                    .as("more work, with %s", workbench.notices().shown())
                    .isNotNull();
            task.run();
        }
    }

    private RunState state() {
        return workbench.session().state().getValue();
    }

    private DebugSession service() {
        return workbench.session().service().orElseThrow();
    }
}
