package tadpole.ui.timeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import tadpole.debugger.Recording;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.SessionModel;
import tadpole.vm.disk.SafeFiles;

/** Writes runs as standard TADS command scripts: on request, and whenever a new branch replaces one. */
public final class RunScripts {
    private static final String BRANCHES = "branches";

    private final SessionModel session;
    private final Threads threads;
    private final Notices.Slot notice;
    private final Supplier<Optional<Path>> gameFile;

    /** Abandoned branches go into a folder beside {@code gameFile}, the open project or image. */
    public RunScripts(SessionModel session, Threads threads, Notices notices, Supplier<Optional<Path>> gameFile) {
        this.session = session;
        this.threads = threads;
        this.gameFile = gameFile;
        notice = notices.newSlot();
        session.game().subscribe(game -> notice.clear());
        session.observe(new GameObserver() {
            @Override
            public void branched(Recording abandoned) {
                keep(abandoned);
            }
        });
    }

    /** Saves the commands from the start of the run up to where it stands. */
    public void save(Path file) {
        Consumer<Throwable> failed = failure ->
                notice.show(Notice.error(file + " could not be written: " + Failures.describe(failure) + "."));
        session.service()
                .ifPresent(service -> threads.whenDone(
                        service.timeline().recording(),
                        recording -> threads.inBackground(
                                () -> {
                                    SafeFiles.replace(file, recording.toScript().getBytes(StandardCharsets.UTF_8));
                                    return file;
                                },
                                written -> notice.show(Notice.info("The run is saved as " + written + ".")),
                                failed),
                        failed));
    }

    private void keep(Recording abandoned) {
        gameFile.get().filter(game -> !abandoned.steps().isEmpty()).ifPresent(game -> {
            Path folder = game.toAbsolutePath().resolveSibling(BRANCHES);
            threads.inBackground(
                    () -> writeBranch(folder, abandoned.toScript()),
                    file -> notice.show(Notice.info(
                            "The game takes a new course from here. The commands of the old one are kept in " + file
                                    + ".")),
                    failure -> notice.show(Notice.warning(
                            "The game takes a new course from here, but the old one could not be kept in " + folder
                                    + ": " + Failures.describe(failure) + ".")));
        });
    }

    /** Never overwrites, and does not keep the same commands twice. */
    private static Path writeBranch(Path folder, String script) throws IOException {
        Files.createDirectories(folder);
        byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
        for (int number = 1; ; number++) {
            Path file = folder.resolve("branch-" + number + ".cmd");
            try {
                return Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
            } catch (FileAlreadyExistsException taken) {
                if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), bytes)) {
                    return file;
                }
            }
        }
    }
}
