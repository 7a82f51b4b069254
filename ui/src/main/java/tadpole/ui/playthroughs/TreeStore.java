package tadpole.ui.playthroughs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.playthrough.Change;
import tadpole.debugger.playthrough.Fact;
import tadpole.debugger.playthrough.Journal;
import tadpole.debugger.playthrough.ProjectScripts;
import tadpole.debugger.playthrough.Thinning;
import tadpole.debugger.playthrough.Tree;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.workspace.WorkspaceFile;
import tadpole.vm.disk.FileErrors;
import tadpole.vm.disk.Folders;
import tadpole.vm.disk.SafeFiles;
import tadpole.vm.make.project.FileNames;

/** The open project's tree, kept in step with its file and with the project's tests. Confined to the UI thread. */
final class TreeStore {
    private static final String FOLDER = ".tadpole";

    /** The file is written anew when it has this many more lines than twice what it needs. */
    private static final int SPARE_FACTS = 1000;

    private record Opened(
            Journal journal,
            Tree tree,
            ProjectScripts scripts,
            @Nullable String trouble) {}

    private final Path ownFolder;
    private final Threads threads;
    private final Notices notices;
    private final Notices.Slot savingNotice;
    private final Notices.Slot scriptsNotice;
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final ObjectProperty<ProjectScripts> scripts = new SimpleObjectProperty<>(ProjectScripts.NONE);
    private final List<Runnable> waiting = new ArrayList<>();
    private Optional<Path> game = Optional.empty();
    private Tree tree = newTree();
    private @Nullable Journal journal;
    private boolean isAnnouncing;

    /** {@code ownFolder} is for the trees of bare images, and of projects in folders that cannot be written to. */
    TreeStore(Path ownFolder, Threads threads, Notices notices) {
        this.ownFolder = ownFolder;
        this.threads = threads;
        this.notices = notices;
        savingNotice = notices.newSlot();
        scriptsNotice = notices.newSlot();
    }

    private static Tree newTree() {
        return new Tree(() -> Instant.now().getEpochSecond());
    }

    /** Empty until the project's has been read. */
    Tree tree() {
        return tree;
    }

    Optional<Path> folder() {
        return game.map(FileNames::folderOf);
    }

    ObservableValue<ProjectScripts> scripts() {
        return scripts;
    }

    /** Changes a moment after the tree has. */
    Observable revision() {
        return revision;
    }

    void open(Optional<Path> projectOrImage) {
        game = projectOrImage;
        journal = null;
        Tree placeholder = newTree();
        tree = placeholder;
        waiting.clear();
        scripts.set(ProjectScripts.NONE);
        savingNotice.clear();
        scriptsNotice.clear();
        announce();
        projectOrImage.ifPresent(file -> threads.inBackground(
                () -> read(file),
                opened -> {
                    if (tree.equals(placeholder)) {
                        enter(opened);
                    }
                },
                failure -> notices.show(
                        Notice.error("The playthroughs could not be read: " + Failures.describe(failure) + "."))));
    }

    private Opened read(Path file) {
        var opened = new Journal(journalOf(file));
        Tree read = newTree();
        ProjectScripts found = ProjectScripts.read(FileNames.folderOf(file));
        try {
            Journal.News news = opened.exchange(List.of());
            read.take(news);
            found.putIn(read);
            // A test that cannot be read just now may be all that keeps some branch.
            if (found.problems().isEmpty()) {
                Thinning.thin(read, Instant.now().getEpochSecond());
            }
            // Comparing every text takes a while, and the turns remember the outcome for the UI thread.
            Change.in(read);
            List<Fact> needed = read.factsOf(id -> true);
            if (news.facts().size() > 2 * needed.size() + SPARE_FACTS) {
                opened.compact(needed);
            }
            return new Opened(opened, read, found, news.damage());
        } catch (IOException e) {
            found.putIn(read);
            return new Opened(opened, read, found, "cannot read " + opened.file() + ": " + FileErrors.describe(e));
        }
    }

    /** Beside a project, it moves with the project. */
    private Path journalOf(Path file) {
        String name = FileNames.stemOf(file);
        Path beside = file.resolveSibling(FOLDER).resolve(name + ".playthroughs");
        Path own = ownFolder.resolve(WorkspaceFile.nameFor(file) + ".playthroughs");
        boolean isProject = FileNames.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".t3m");
        boolean fitsBeside = isProject
                && Folders.canWriteIn(FileNames.folderOf(file))
                && (Files.exists(beside) || !Files.exists(own));
        return fitsBeside ? beside : own;
    }

    private void enter(Opened opened) {
        journal = opened.journal();
        tree = opened.tree();

        show(opened.scripts());
        announce();
        List<Runnable> due = List.copyOf(waiting);
        waiting.clear();
        due.forEach(Runnable::run);
        // Last, so that it is not hidden behind the offer to resume.
        if (opened.trouble() != null) {
            notices.show(Notice.warning(opened.trouble()));
        }
    }

    /** Runs something now or, if the tree is still being read, then. It is dropped if there is no project, or that is closed first. */
    void whenReady(Runnable action) {
        if (journal != null) {
            action.run();
        } else if (game.isPresent()) {
            waiting.add(action);
        }
    }

    /** Reads the tests and scripts again, and what other workbenches have played. */
    void refresh(Runnable then) {
        whenReady(() -> {
            Tree asked = tree;
            Path projectFolder = folder().orElseThrow();
            exchange(List.of());
            threads.inBackground(
                    () -> ProjectScripts.read(projectFolder),
                    found -> {
                        if (asked.equals(tree)) {
                            if (!found.equals(scripts.get())) {
                                found.putIn(tree);
                                show(found);
                                announce();
                            }
                            then.run();
                        }
                    },
                    failure -> scriptsNotice.show(
                            Notice.error("The tests could not be read: " + Failures.describe(failure) + ".")));
        });
    }

    private void show(ProjectScripts found) {
        scripts.set(found);
        found.problems().stream()
                .findFirst()
                .ifPresentOrElse(
                        problem -> scriptsNotice.show(Notice.warning("Tadpole " + problem + ".")),
                        scriptsNotice::clear);
    }

    /** Saves what has changed in the tree, and has it shown. */
    void changed() {
        if (tree.hasUnsaved()) {
            exchange(tree.takeUnsaved());
        }
        announce();
    }

    private void exchange(List<Fact> facts) {
        Journal file = journal;
        Tree asked = tree;
        if (file == null) {
            return;
        }
        threads.inBackground(
                () -> {
                    Journal.News news = file.exchange(facts);
                    keepOutOfVersionControl(file.file());
                    return news;
                },
                news -> {
                    if (asked.equals(tree)) {
                        take(news, !facts.isEmpty());
                    }
                },
                failure -> {
                    asked.putBackUnsaved(facts);
                    savingNotice.show(Notice.error("Your playthroughs could not be saved in " + file.file() + ": "
                            + Failures.describe(failure) + ". Tadpole tries again at the next turn."));
                });
    }

    private void take(Journal.News news, boolean hasSaved) {
        if (hasSaved) {
            savingNotice.clear();
        }
        if (news.damage() != null) {
            notices.show(Notice.warning(news.damage()));
        }
        if (news.isWhole() || !news.facts().isEmpty()) {
            tree.take(news);
            changed();
        }
    }

    private static void keepOutOfVersionControl(Path journalFile) throws IOException {
        Path rules = journalFile.resolveSibling(".gitignore");
        if (FileNames.folderOf(journalFile).endsWith(FOLDER)
                && Files.exists(journalFile)
                && !Files.exists(rules, LinkOption.NOFOLLOW_LINKS)) {
            SafeFiles.replaceWithoutFollowing(rules, "*\n".getBytes(StandardCharsets.US_ASCII));
        }
    }

    /** Has the views look again, once for all that changes meanwhile. */
    void announce() {
        if (!isAnnouncing) {
            isAnnouncing = true;
            threads.paced().execute(() -> {
                isAnnouncing = false;
                revision.set(revision.get() + 1);
            });
        }
    }
}
