package tadpole.ui.playthroughs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import tadpole.debugger.Route;
import tadpole.debugger.playthrough.Plans;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.debugger.script.Script;
import tadpole.debugger.script.ScriptReader;
import tadpole.debugger.script.ScriptWriter;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionModel;
import tadpole.vm.disk.SafeFiles;
import tadpole.vm.make.project.FileNames;

/** Scripts and transcripts into the tree, and paths out of it. */
final class ScriptExchange {
    private final TreeStore store;
    private final TreeEdits edits;
    private final Choice choice;
    private final LiveRun live;
    private final SessionModel session;
    private final Threads threads;
    private final Notices.Slot notice;

    ScriptExchange(TreeStore store, TreeEdits edits, Choice choice, LiveRun live, Playthroughs.Surroundings around) {
        this.store = store;
        this.edits = edits;
        this.choice = choice;
        this.live = live;
        session = around.session();
        threads = around.threads();
        notice = around.notices().newSlot();
        around.runner().whenAskedToPlay(notice::clear);
        store.scripts().subscribe(scripts -> notice.clear());
    }

    /** Shows a script's path, for the author to play as much of it as they like. */
    void open(Path file) {
        add(file, end -> {
            choice.choose(end.path().get(0));
            notice.show(Notice.info(FileNames.nameOf(file) + " has " + Captions.count(end.turn(), "command")
                            + ". Play all of them, or choose one and Play to Here.")
                    .offering("Play All", () -> live.playTo(end, Route.Stops.AT_BREAKPOINTS)));
        });
    }

    void play(Path file) {
        add(file, end -> live.playTo(end, Route.Stops.AT_BREAKPOINTS));
    }

    private void add(Path file, Consumer<TurnNode> then) {
        threads.inBackground(
                () -> ScriptReader.readForPlaying(file),
                script -> store.refresh(() -> {
                    TurnNode end = store.tree().nodes().stream()
                            .filter(node -> node.files().contains(file))
                            .findFirst()
                            .orElseGet(() -> edits.keep(
                                    Objects.requireNonNullElse(script.conditions(), session.usualConditions()),
                                    script.moves(),
                                    FileNames.nameOf(file)));
                    choice.choose(end);
                    then.accept(end);
                }),
                failure -> notice.show(Notice.error("Tadpole " + Failures.describe(failure) + ".")
                        .passing()));
    }

    void save(TurnNode end, Path file) {
        byte[] script =
                ScriptWriter.write(new Script(end.conditions(), end.moves())).getBytes(StandardCharsets.UTF_8);
        String without = Plans.firstEdited(end) == null
                ? ""
                : ", without what you changed in the debugger in the middle of a turn";
        threads.inBackground(
                () -> {
                    SafeFiles.replace(file, script);
                    return file;
                },
                written -> store.refresh(
                        () -> notice.show(Notice.info("The path is saved as " + written + without + "."))),
                failure -> notice.show(Notice.error(file + " could not be written: " + Failures.describe(failure) + ".")
                        .passing()));
    }
}
