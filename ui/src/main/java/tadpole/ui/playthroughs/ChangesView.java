package tadpole.ui.playthroughs;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.debugger.playthrough.Change;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.ui.contribution.Command;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.PaneButtons;

/** What has changed, the most serious first, beside one turn that shows the chosen change. */
final class ChangesView extends SplitPane {
    private final Playthroughs model;
    private final TreeCommands commands;
    private final TurnList<TreeViewModel.Listed> list;
    private final BorderPane detail = new BorderPane();
    private List<Object> shown = List.of();

    ChangesView(Playthroughs model, TreeCommands commands) {
        this.model = model;
        this.commands = commands;
        list = new TurnList<>(
                "changes",
                model.view.changes,
                TurnRows::of,
                listed -> model.choice.choose(listed.change().turns().get(0)),
                commands.debug.action());
        list.setAccessibleText("Changes");
        list.setPlaceholder(Controls.placeholder("No turn has changed."));
        detail.setId("change");
        detail.setMinWidth(0);
        getItems().addAll(list, detail);
        setDividerPositions(PlaythroughsPane.SHARE_OF_LEFT_LIST);
    }

    /** Once a change has been blessed, the next takes its place. */
    void follow(boolean scrolls) {
        TurnNode chosen = model.choice.turn().getValue().orElse(null);
        Predicate<TreeViewModel.Listed> holdsChosen =
                listed -> listed.change().turns().contains(chosen);
        list.follow(holdsChosen, scrolls);
        Optional<Change> change =
                model.view.changes.stream().filter(holdsChosen).findFirst().map(TreeViewModel.Listed::change);
        if (chosen != null && change.isPresent()) {
            show(change.get(), chosen);
        } else if (model.view.changes.isEmpty()) {
            shown = List.of();
            detail.setTop(null);
            detail.setCenter(Controls.placeholder(
                    "After you edit your story, Replay All finds each turn whose text is no longer what it was."));
        } else {
            model.choice.choose(model.view.changes.get(0).change().turns().get(0));
        }
    }

    private void show(Change change, TurnNode node) {
        TreeViewModel.Turn turn = model.view.turnOf(node);
        if (shown.equals(List.of(change, turn))) {
            return;
        }
        shown = List.of(change, turn);
        int alike = Change.alike(model.store.tree(), node).size();
        Button debug = button(commands.debug, commands.debug.title());
        Button blessOne = button(commands.blessTurn, "Bless This Turn");
        Button blessAll = alike > 1 ? button(commands.blessAlike, "Bless Everywhere") : blessOne;
        (change.kind() == Change.Kind.REWORDED ? blessAll : debug)
                .getStyleClass()
                .add(Styles.ACCENT);
        var buttons = new FlowPane(
                PaneButtons.of(commands.previousChange, MaterialDesignC.CHEVRON_LEFT),
                Controls.label(
                        (change.turns().indexOf(node) + 1) + " of "
                                + change.turns().size(),
                        "dim"),
                PaneButtons.of(commands.nextChange, MaterialDesignC.CHEVRON_RIGHT),
                debug,
                blessOne);
        if (alike > 1) {
            blessAll.setTooltip(new Tooltip("Blesses this change in all " + alike
                    + " turns that have it. Their other changes stay unblessed."));
            buttons.getChildren().add(blessAll);
        }
        buttons.getStyleClass().add("change-buttons");
        var scroller = new ScrollPane(TurnRows.ofChanged(turn));
        scroller.setFitToWidth(true);
        scroller.setFocusTraversable(true);
        scroller.setAccessibleText("Before: " + turn.expected() + " Now: " + turn.text());
        detail.setTop(buttons);
        detail.setCenter(scroller);
    }

    private static Button button(Command command, String caption) {
        Button button = Controls.button(command.id() + "-button", caption, command.action());
        button.setTooltip(new Tooltip(command.title()));
        return button;
    }
}
