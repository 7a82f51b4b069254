package tadpole.ui.playthroughs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.debugger.playthrough.Blessing;
import tadpole.debugger.playthrough.Change;
import tadpole.debugger.playthrough.Fact;
import tadpole.debugger.playthrough.ProjectScripts;
import tadpole.debugger.playthrough.StaleResultException;
import tadpole.debugger.playthrough.Tree;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.debugger.transcript.TranscriptTest;
import tadpole.ui.build.Runner;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;

/** The author's changes to the tree and its tests, each of which can be undone. Confined to the UI thread. */
final class TreeEdits {
    private static final int MOST_STEPS = 200;

    private record Step(String title, List<Fact> inverse, List<FileChange> files) {}

    private final TreeStore store;
    private final Choice choice;
    private final ReplayModel replays;
    private final Runner runner;
    private final Threads threads;
    private final Notices.Slot notice;
    private final ObservableList<Step> steps = FXCollections.observableArrayList();
    private final ObservableValue<Optional<String>> undoable = Bindings.createObjectBinding(
            () -> steps.isEmpty()
                    ? Optional.empty()
                    : Optional.of(steps.get(steps.size() - 1).title()),
            steps);

    TreeEdits(TreeStore store, Choice choice, ReplayModel replays, Playthroughs.Surroundings around) {
        this.store = store;
        this.choice = choice;
        this.replays = replays;
        runner = around.runner();
        threads = around.threads();
        notice = around.notices().newSlot();
    }

    /** What the next undo takes back. */
    ObservableValue<Optional<String>> undoable() {
        return undoable;
    }

    void close() {
        steps.clear();
        notice.clear();
    }

    private void change(String title, List<FileChange> files, Runnable changes) {
        List<Fact> inverse = store.tree().undoably(changes);
        if (!inverse.isEmpty() || !files.isEmpty()) {
            steps.add(new Step(title, inverse, files));
            steps.remove(0, Math.max(0, steps.size() - MOST_STEPS));
        }
        store.changed();
    }

    void undo() {
        if (steps.isEmpty()) {
            return;
        }
        Step step = steps.remove(steps.size() - 1);
        Tree tree = store.tree();
        threads.inBackground(
                () -> {
                    FileChange.undo(step.files());
                    return step;
                },
                undone -> store.refresh(() -> {
                    tree.undo(step.inverse());
                    store.changed();
                    notice.show(Notice.info("Undone: " + step.title() + "."));
                }),
                failure -> refuse("That cannot be undone: " + Failures.describe(failure) + "."));
    }

    private void refuse(String reason) {
        notice.show(Notice.warning(reason).passing());
    }

    void label(TurnNode node, String label) {
        change("labelling " + Captions.of(node), List.of(), () -> store.tree().label(node, label.strip()));
    }

    void removeBranch(TurnNode top) {
        List<TurnNode> branch = Tree.below(List.of(top));
        branch.stream()
                .flatMap(node -> node.files().stream())
                .findFirst()
                .ifPresentOrElse(
                        file -> refuse("This branch is in the tree because of " + file + ". Delete that file first."),
                        () -> {
                            change("removing the branch from " + Captions.of(top), List.of(), () -> store.tree()
                                    .remove(top));
                            notice.show(Notice.info("Removed " + Captions.count(branch.size(), "turn")
                                    + ". The pane's Undo brings them back."));
                        });
    }

    void replaceCommand(TurnNode node, String command) {
        rewrite("editing", node, parent -> store.tree().turnLike(node, parent, node.conditions(), Move.of(command)), 1);
    }

    void insertCommandBefore(TurnNode node, String command) {
        rewrite("inserting before", node, parent -> store.tree().turn(parent, node.conditions(), Move.of(command)), 0);
    }

    void deleteCommand(TurnNode node) {
        if (node.children().isEmpty()) {
            removeBranch(node);
        } else {
            rewrite("deleting", node, parent -> parent, 1);
        }
    }

    /** The changed path is a new branch, whose turns are compared with those that they were copied from. */
    private void rewrite(String verb, TurnNode node, UnaryOperator<TurnNode> afterParent, int dropped) {
        choice.choose(node);
        List<TurnNode> rest =
                choice.path().subList(node.turn() + dropped, choice.path().size());

        change(verb + " " + Captions.of(node), List.of(), () -> {
            TurnNode first = afterParent.apply(Objects.requireNonNull(node.parent()));
            TurnNode end = first;
            for (TurnNode next : rest) {
                end = store.tree().turnLike(next, end, next.conditions(), next.move());
            }
            choice.choose(end);
            choice.choose(first);
            replays.replayPaths(List.of(end));
        });
    }

    /** Adds a path, and labels its end unless that has a label. */
    TurnNode keep(Conditions conditions, List<Move> moves, String label) {
        change("adding " + label, List.of(), () -> {
            TurnNode end = store.tree().path(conditions, moves);
            if (end.label().isEmpty() && end.files().isEmpty()) {
                store.tree().label(end, label);
            }
        });
        TurnNode end = store.tree().path(conditions, moves);
        choice.choose(end);
        replays.refresh(end);
        return end;
    }

    void bless(TurnNode turn) {
        bless(List.of(turn), Captions.of(turn), (scripts, build) -> Blessing.of(List.of(turn), scripts, build));
    }

    void blessChange(TurnNode turn) {
        List<TurnNode> alike = Change.alike(store.tree(), turn);
        bless(
                alike,
                "the change in " + Captions.count(alike.size(), "turn"),
                (scripts, build) -> Blessing.ofChange(store.tree(), turn, scripts, build));
    }

    void blessPath(TurnNode end, TranscriptTest test) {
        bless(List.of(end), "the test " + test.name(), (scripts, build) -> Blessing.ofPath(end, test, scripts, build));
    }

    /** Saving and building first is what tells whether the text is still that of the sources. */
    private void bless(List<TurnNode> ends, String subject, BiFunction<ProjectScripts, String, Blessing> plan) {
        List<Reply> seen = ends.stream().map(TurnNode::latest).toList();
        runner.withImage(image -> store.refresh(() -> {
            try {
                if (!seen.equals(ends.stream().map(TurnNode::latest).toList())) {
                    refuse("The text has just changed. Read it, and bless it again.");
                    return;
                }
                carryOut(plan.apply(store.scripts().getValue(), image.stamp()), subject);
            } catch (StaleResultException stale) {
                refuse(stale.getMessage() + " It is being replayed: read it, and bless it again.");
                replays.replayPaths(ends);
            } catch (DebugException refusal) {
                refuse(String.valueOf(refusal.getMessage()));
            }
        }));
    }

    private void carryOut(Blessing blessing, String subject) {
        Tree tree = store.tree();
        threads.inBackground(
                () -> FileChange.write(blessing.files()),
                files -> {
                    if (tree.equals(store.tree())) {
                        change("blessing " + subject, files, () -> blessing.applyTo(tree));
                        store.refresh(() -> notice.show(Notice.info("Blessed " + subject + ".")));
                    }
                },
                failure -> refuse("Nothing was blessed: " + Failures.describe(failure) + "."));
    }
}
