package tadpole.ui.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.Launch;
import tadpole.debugger.SourceFile;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.workspace.Workspaces.Workspace;

/** Opens and closes projects and bare images, each with its workspace. What cannot be opened replaces nothing. */
final class Opener {
    private final Workbench workbench;
    private final Notices.Slot notice;
    private final ObjectProperty<Optional<Path>> opened = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty welcoming = new SimpleBooleanProperty();
    private int latest;

    Opener(Workbench workbench, Notices notices) {
        this.workbench = workbench;
        notice = notices.newSlot();
        workbench.runner().whenAskedToPlay(notice::clear);
    }

    /** The project file or image that the user opened. */
    ObservableValue<Optional<Path>> opened() {
        return opened;
    }

    /** Whether the welcome page is in front, as it is whenever nothing is open. */
    BooleanProperty welcoming() {
        return welcoming;
    }

    /** Opens what was asked for, or else the latest project that still exists, or else the sample. */
    void begin(Optional<Path> asked, Path sample) {
        asked.ifPresentOrElse(this::open, () -> openLatestOr(sample));
    }

    void choose() {
        workbench
                .services()
                .dialogs()
                .chooseGame(recentGames().stream().findFirst())
                .ifPresent(this::open);
    }

    void open(Path chosen) {
        open(chosen, () -> {});
    }

    private void open(Path chosen, Runnable introduce) {
        Path file = chosen.toAbsolutePath().normalize();
        workbench.closing().ifAllAgree(() -> {
            int request = ++latest;
            notice.clear();
            introduce.run();
            workbench.workspaces().read(file, workspace -> {
                if (request != latest) {
                    return;
                }
                if (file.toString().toLowerCase(Locale.ROOT).endsWith(".t3m")) {
                    openProject(file, workspace);
                } else {
                    workbench.session().open(Launch.of(file), () -> enter(file, workspace), session -> {});
                }
            });
        });
    }

    void reload() {
        opened.get().ifPresent(this::open);
    }

    void close() {
        workbench.closing().ifAllAgree(() -> {
            latest++;
            leave();
            workbench.workspaces().clear();
            opened.set(Optional.empty());
            welcoming.set(true);
        });
    }

    private void openLatestOr(Path sample) {
        List<Path> recent = recentGames();
        Consumer<Optional<Path>> openFound = found -> found.ifPresentOrElse(
                this::open,
                () -> open(
                        sample,
                        () -> notice.show(Notice.info("This is Tadpole's sample game. Press F5 to play it.")
                                .offering("Start Your Own…", () -> {
                                    notice.clear();
                                    welcoming.set(true);
                                }))));
        threads()
                .inBackground(
                        () -> recent.stream().filter(Files::isRegularFile).findFirst(),
                        openFound,
                        failure -> openFound.accept(Optional.empty()));
    }

    private void openProject(Path file, Workspace workspace) {
        threads()
                .inBackground(
                        () -> Files.size(file),
                        size -> {
                            boolean isNew = workspace.isNew();
                            enter(file, workspace);
                            workbench.project().open(file, read -> {
                                if (isNew) {
                                    Path first = read.mainSource().orElse(file);
                                    workbench.sources().open(new SourceFile(first.toString()));
                                }
                            });
                            workbench.runner().prepare(false);
                        },
                        failure -> {
                            notice.show(Notice.error(file + ": " + Failures.describe(failure))
                                    .passing());
                            welcoming.set(opened.get().isEmpty() || welcoming.get());
                        });
    }

    private void enter(Path file, Workspace workspace) {
        leave();
        opened.set(Optional.of(file));
        welcoming.set(false);
        workbench.workspaces().enter(workspace);
        workbench.settings().rememberGame(file);
    }

    private void leave() {
        workbench.workspaces().leave();
        workbench.session().close();
        workbench.project().close();
    }

    private Threads threads() {
        return workbench.services().threads();
    }

    private List<Path> recentGames() {
        return workbench.settings().settings().getValue().recentGames();
    }
}
