package tadpole.ui.playthroughs;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import tadpole.debugger.playthrough.Status;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.contribution.SavedState;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.PaneButtons;
import tadpole.ui.controls.Sheets;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.controls.Visibility;

/** The tree as a picture beside the chosen path as a transcript, or else what has changed in it. */
public final class PlaythroughsPane extends ToolPane {
    static final double SHARE_OF_LEFT_LIST = 0.36;
    private static final String ID = "playthroughs";
    private static final Map<String, String> ON_EACH_SAVE = Map.of("replay", "onEachSave");

    private final Playthroughs model;
    private final TreeViewModel view;
    private final TreeCommands commands;
    private final TurnList<TreeViewModel.Branching> picture;
    private final TurnList<TreeViewModel.Turn> transcript;
    private final ChangesView changes;
    private final ContextMenu menu = new ContextMenu();

    private PlaythroughsPane(Playthroughs model, TreeCommands commands) {
        super("Playthroughs");
        this.model = model;
        this.commands = commands;
        view = model.view;
        setId(ID);
        Runnable play = commands.playToHere.action();
        picture = new TurnList<>("tree", view.picture, TurnRows::of, branching -> view.activate(branching.row()), play);
        picture.setAccessibleText("Tree of playthroughs");
        picture.setPlaceholder(Controls.placeholder("No turn has those words."));
        transcript =
                new TurnList<>("path", view.transcript, this::rowOf, turn -> model.choice.choose(turn.node()), play);
        transcript.setAccessibleText("Transcript of the chosen path");
        changes = new ChangesView(model, commands);
        fillMenu();
        List.of(picture, transcript).forEach(list -> list.setContextMenu(menu));
        addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);

        var lists = new SplitPane(picture, transcript);
        lists.setDividerPositions(SHARE_OF_LEFT_LIST);
        Label invitation = Controls.placeholder(
                "Every command that you give the game is kept here, and you can play to any of them again. To play a walkthrough, open its script.");
        BooleanBinding isEmpty = Bindings.isEmpty(view.transcript);
        Controls.showWhile(invitation, isEmpty);
        Controls.showWhile(lists, view.showsChanges.not().and(isEmpty.not()));
        Controls.showWhile(changes, view.showsChanges.and(isEmpty.not()));
        setCenter(new StackPane(invitation, lists, changes));
        addHeader();

        view.isInSight.bind(Visibility.of(this));
        view.whenUpdated(this::follow);
        view.showsChanges.subscribe(() -> model.choice.turn().getValue().ifPresent(model.choice::choose));
        // Tests may have been changed by hand, or by another workbench.
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::focusedProperty)
                .subscribe((was, now) -> {
                    if (Boolean.TRUE.equals(now)) {
                        model.refresh();
                    }
                });
    }

    public static void install(
            Contributions window,
            Sheets sheets,
            Playthroughs model,
            ScriptDialogs dialogs,
            ObservableValue<Boolean> isOpen) {
        var pane = new PlaythroughsPane(model, new TreeCommands(model, window, sheets, dialogs, isOpen));
        window.stylesheet(PlaythroughsPane.class, "playthroughs.css");
        window.pane(PaneSpec.shown(ID, "Playthroughs", Dock.BOTTOM_LEFT, pane));
        model.whenRevealed(() -> window.reveal(ID));
        BooleanProperty onEachSave = model.replays.onEachSave();
        window.remember(
                ID,
                new SavedState(
                        () -> onEachSave.get() ? List.of(ON_EACH_SAVE) : List.of(),
                        rows -> onEachSave.set(rows.contains(ON_EACH_SAVE))));
    }

    private void addHeader() {
        ObservableValue<Optional<Double>> progress = model.replays.progress();
        Button replay = Controls.button("replay-all-button", commands.replayAll.title(), commands.replayAll.action());
        replay.setTooltip(new Tooltip("Builds, and plays every path again to see what has changed ("
                + commands.replayAll.keys().get(0).getDisplayText() + ")"));
        replay.disableProperty().bind(Bindings.isEmpty(view.transcript));
        Controls.showWhile(replay, progress.map(Optional::isEmpty));
        var bar = new ProgressBar();
        bar.setAccessibleText("Share of the turns replayed");
        bar.progressProperty().bind(progress.map(share -> share.orElse(0.0)));
        var replaying = new HBox(bar, PaneButtons.of(commands.cancelReplay, MaterialDesignC.CLOSE));
        replaying.getStyleClass().add("replaying");
        Controls.showWhile(replaying, progress.map(Optional::isPresent));

        var toggle = new ToggleButton();
        toggle.setId("show-changes");
        toggle.setMinWidth(USE_PREF_SIZE);
        toggle.setTooltip(new Tooltip("Lists what has changed, in place of the tree"));
        toggle.textProperty()
                .bind(Bindings.size(view.changes)
                        .map(count -> count.intValue() == 0 ? "Changes" : "Changes (" + count + ")"));
        toggle.selectedProperty().bindBidirectional(view.showsChanges);
        toggle.setOnAction(event -> {
            if (toggle.isSelected() && !view.changes.isEmpty()) {
                view.showFirstChange();
            }
        });
        view.changes.subscribe(() -> toggle.pseudoClassStateChanged(Styles.STATE_WARNING, !view.changes.isEmpty()));

        Button undo = PaneButtons.of(commands.undo, MaterialDesignU.UNDO);
        undo.getTooltip()
                .textProperty()
                .bind(model.edits.undoable().map(step -> "Undo " + step.orElse("a change to the tree")));
        Label summary = Controls.label("", "dim");
        summary.setId("tree-summary");
        summary.textProperty().bind(view.summary);
        summary.setMinWidth(0);
        summary.setPrefWidth(0);
        summary.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(summary, Priority.ALWAYS);
        TextField search = Controls.searchField("tree-search", "Find a turn");
        search.textProperty().bindBidirectional(view.query);
        search.setOnAction(event -> view.chooseNextMatch());
        addTools(
                PaneButtons.of(commands.openScript, MaterialDesignS.SCRIPT_TEXT_OUTLINE),
                PaneButtons.of(commands.playNext, MaterialDesignS.STEP_FORWARD),
                PaneButtons.of(commands.playAll, MaterialDesignF.FAST_FORWARD),
                undo,
                replay,
                replaying,
                toggle,
                summary,
                search);
    }

    private void fillMenu() {
        for (List<Command> section : commands.ofTurn) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            section.forEach(command -> menu.getItems().add(PaneButtons.menuItem(command)));
        }
    }

    private Region rowOf(TreeViewModel.Turn turn) {
        if (!turn.isChosen()) {
            return TurnRows.of(turn, List.of());
        }
        Hyperlink more = link("turn-menu", "More…", () -> {});
        more.setOnAction(event -> menu.show(more, Side.BOTTOM, 0, 0));
        List<Region> links = new ArrayList<>(List.of(link(commands.playToHere), link(commands.debug)));
        if (turn.status() != Status.SAME && turn.status() != Status.UNPLAYED) {
            links.add(link(commands.blessTurn.id(), "Bless", commands.blessTurn.action()));
        }
        links.add(more);
        return TurnRows.of(turn, links);
    }

    private static Hyperlink link(Command command) {
        return link(command.id(), command.title(), command.action());
    }

    private static Hyperlink link(String id, String text, Runnable action) {
        var link = new Hyperlink(text);
        link.setId(id + "-link");
        link.setMinWidth(USE_PREF_SIZE);
        link.setFocusTraversable(false);
        link.setOnAction(event -> action.run());
        return link;
    }

    private void keyPressed(KeyEvent event) {
        if (event.getCode() == KeyCode.Z && event.isShortcutDown() && !event.isShiftDown()) {
            commands.undo.action().run();
            event.consume();
        }
    }

    private void follow(boolean scrolls) {
        TurnNode chosen = model.choice.turn().getValue().orElse(null);
        if (view.showsChanges.get()) {
            changes.follow(scrolls);
        } else {
            picture.follow(
                    branching -> chosen != null && branching.row().turns().contains(chosen), scrolls);
            transcript.follow(TreeViewModel.Turn::isChosen, scrolls);
        }
    }
}
