package tadpole.ui.playthroughs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.Route;
import tadpole.debugger.playthrough.Status;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.controls.Sheets;

/** What the author can do with the tree. Those that are about a turn act on the chosen one. */
final class TreeCommands {
    final Command playToHere;
    final Command playNext;
    final Command playAll;
    final Command debug;
    final Command replayAll;
    final Command cancelReplay;
    final Command nextChange;
    final Command previousChange;
    final Command blessTurn;
    final Command blessAlike;
    final Command undo;
    final Command openScript;

    /** For the menu of a turn, in sections. */
    final List<List<Command>> ofTurn;

    private final Playthroughs model;
    private final Contributions window;
    private final Sheets sheets;

    TreeCommands(
            Playthroughs model,
            Contributions window,
            Sheets sheets,
            ScriptDialogs dialogs,
            ObservableValue<Boolean> isOpen) {
        this.model = model;
        this.window = window;
        this.sheets = sheets;
        LiveRun live = model.live;
        TreeEdits edits = model.edits;
        ObservableValue<Boolean> replaying = model.replays.progress().map(Optional::isPresent);

        playToHere = onTurn(
                MenuGroup.PLAY_TURNS,
                "play-to-here",
                "Play to Here",
                node -> true,
                node -> live.playTo(node, Route.Stops.AT_BREAKPOINTS));
        playNext = add(Command.of("play-next", "Play the Next Command", () -> live.next()
                        .ifPresent(node -> live.playTo(node, Route.Stops.AT_BREAKPOINTS)))
                .in(MenuGroup.PLAY_TURNS)
                .withKeys("Shortcut+F7")
                .enabledWhen(whenTurn(node -> live.next().isPresent())));
        playAll = onTurn(
                MenuGroup.PLAY_TURNS,
                "play-path",
                "Play to the End of This Path",
                node -> true,
                node -> live.playTo(endOfPath(), Route.Stops.AT_BREAKPOINTS));
        debug = onTurn(MenuGroup.PLAY_TURNS, "debug-turn", "Debug This Turn", node -> true, live::debug);
        add(Command.of("new-seed", "Restart with New Random Numbers", live::startWithNewSeed)
                .in(MenuGroup.PLAY_TURNS)
                .enabledWhen(isOpen));

        replayAll = add(Command.of("replay-all", "Replay All", model::replayAll)
                .in(MenuGroup.PLAY_CHANGES)
                .withKeys("Shortcut+Shift+T")
                .enabledWhen(isOpen));
        cancelReplay = add(Command.of("cancel-replay", "Cancel Replay", model.replays::cancel)
                .in(MenuGroup.PLAY_CHANGES)
                .enabledWhen(replaying));
        BooleanProperty onEachSave = model.replays.onEachSave();
        add(Command.of("replay-on-save", "Replay All on Each Save", () -> onEachSave.set(!onEachSave.get()))
                .in(MenuGroup.PLAY_CHANGES)
                .checkedWhen(onEachSave)
                .enabledWhen(isOpen));
        nextChange = add(Command.of("next-change", "Next Change", () -> step(1))
                .in(MenuGroup.PLAY_CHANGES)
                .withKeys("Shortcut+F8")
                .enabledWhen(isOpen));
        previousChange = add(Command.of("previous-change", "Previous Change", () -> step(-1))
                .in(MenuGroup.PLAY_CHANGES)
                .withKeys("Shortcut+Shift+F8")
                .enabledWhen(isOpen));

        blessTurn = onTurn(
                MenuGroup.PLAY_BLESS,
                "bless-turn",
                "Bless This Turn",
                node -> node.status() != Status.SAME,
                edits::bless);
        blessAlike = onTurn(
                MenuGroup.PLAY_BLESS,
                "bless-alike",
                "Bless Every Turn with This Change",
                node -> node.status().differs(),
                edits::blessChange);
        Command blessPath = onTurn(
                MenuGroup.PLAY_BLESS,
                "bless-path",
                "Bless This Path as a Test…",
                node -> true,
                node -> TestNaming.bless(model, sheets, node));

        Predicate<TurnNode> hasCommand = node -> node.turn() > 0;
        List<Command> editing = List.of(
                onTurn(MenuGroup.PLAY_EDIT, "label-turn", "Label This Turn…", node -> true, this::label),
                onTurn(MenuGroup.PLAY_EDIT, "edit-command", "Edit This Command…", hasCommand, this::editCommand),
                onTurn(
                        MenuGroup.PLAY_EDIT,
                        "insert-command",
                        "Insert a Command Before This…",
                        hasCommand,
                        this::insertCommand),
                onTurn(MenuGroup.PLAY_EDIT, "delete-command", "Delete This Command", hasCommand, edits::deleteCommand),
                onTurn(
                        MenuGroup.PLAY_EDIT,
                        "remove-branch",
                        "Remove This Turn and All After It",
                        node -> true,
                        edits::removeBranch));
        undo = add(Command.of("undo-tree", "Undo in Playthroughs", edits::undo)
                .in(MenuGroup.PLAY_TREE)
                .enabledWhen(edits.undoable().map(Optional::isPresent)));
        add(Command.of("fold-runs", "Fold Long Runs", model.view::foldRuns)
                .in(MenuGroup.PLAY_TREE)
                .enabledWhen(isOpen));

        openScript = add(Command.of("open-script", "Open Script or Transcript…", () -> model.store
                        .folder()
                        .flatMap(dialogs::chooseScriptToOpen)
                        .ifPresent(file -> {
                            model.view.showsChanges.set(false);
                            model.reveal();
                            model.scripts.open(file);
                        }))
                .in(MenuGroup.FILE_OPEN)
                .enabledWhen(isOpen));
        Command save = onTurn(
                MenuGroup.FILE_SAVE, "save-script", "Save This Path as a Script…", node -> true, node -> model.store
                        .folder()
                        .flatMap(folder -> dialogs.chooseScriptToSave(folder.resolve("run.cmd")))
                        .ifPresent(file -> model.scripts.save(node, file)));
        ofTurn = List.of(List.of(playToHere, debug), List.of(blessTurn, blessAlike, blessPath, save), editing);
    }

    private Command add(Command command) {
        window.command(command);
        return command;
    }

    private ObservableValue<Boolean> whenTurn(Predicate<TurnNode> test) {
        return Bindings.createBooleanBinding(
                () -> model.choice.turn().getValue().filter(test).isPresent(),
                model.choice.turn(),
                model.store.revision());
    }

    private Command onTurn(
            MenuGroup group, String id, String title, Predicate<TurnNode> applies, Consumer<TurnNode> action) {
        return add(Command.of(
                        id,
                        title,
                        () -> model.choice.turn().getValue().filter(applies).ifPresent(action))
                .in(group)
                .enabledWhen(whenTurn(applies)));
    }

    private TurnNode endOfPath() {
        return model.choice.path().get(model.choice.path().size() - 1);
    }

    private void step(int places) {
        model.reveal();
        model.view.stepThroughChanges(places);
    }

    private void label(TurnNode node) {
        TextForm.ask(
                sheets,
                new TextForm.Question(
                        "Label " + Captions.of(node),
                        "Label",
                        "A labelled turn stays in sight, and its path is never thinned out. Leave it empty for none.",
                        "Label",
                        node.label()),
                text -> model.edits.label(node, text));
    }

    private void editCommand(TurnNode node) {
        TextForm.ask(
                sheets,
                rewriting(
                        "Edit " + Captions.of(node),
                        "Change",
                        String.valueOf(node.move().command())),
                text -> model.edits.replaceCommand(node, text));
    }

    private void insertCommand(TurnNode node) {
        TextForm.ask(
                sheets,
                rewriting("Insert before " + Captions.of(node), "Insert", ""),
                text -> model.edits.insertCommandBefore(node, text));
    }

    private static TextForm.Question rewriting(String title, String button, String suggestion) {
        return new TextForm.Question(
                title,
                "Command",
                "The rest of the path is replayed after it, as a new branch. The old one stays.",
                button,
                suggestion);
    }
}
