package tadpole.ui.playthroughs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import tadpole.debugger.Move;
import tadpole.debugger.Reply;
import tadpole.debugger.playthrough.Status;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;

/** Draws the rows of the pane's lists. */
final class TurnRows {
    private TurnRows() {}

    static Region of(TreeViewModel.Branching branching) {
        Outline.Row row = branching.row();
        TurnNode first = row.first();
        boolean isFolded = row.turns().size() > 1;
        Label words = isFolded
                ? Controls.label(Captions.count(row.turns().size(), "turn") + "…", "dim")
                : Controls.label(Captions.commandOf(first), row.isOnPath() ? "on-path" : "off-path");
        words.setMnemonicParsing(false);
        List<Region> before = new ArrayList<>(List.of(new Junction(row)));
        if (!isFolded && first.turn() > 0) {
            before.add(Controls.label(String.valueOf(first.turn()), "dim"));
        }
        HBox box = RowList.row(before, words, branching.isHere() ? List.of(hereSign()) : List.of());
        Move move = first.move();
        boolean isEdited = !move.setUp().isEmpty() || !move.edits().isEmpty();
        // Otherwise two turns with one command would look alike.
        if (!isFolded && (isEdited || !move.tellingAnswers().isEmpty())) {
            box.getChildren()
                    .add(sign(
                            isEdited ? MaterialDesignP.PENCIL : MaterialDesignK.KEYBOARD_OUTLINE,
                            "extras-sign",
                            Captions.extrasOf(move)));
        }
        box.getChildren().addAll(chipsOf(branching.names()));
        box.setMaxHeight(Double.MAX_VALUE);
        String hint = (isFolded
                        ? "Turns " + first.turn() + " to "
                                + row.turns().get(row.turns().size() - 1).turn() + ". Click to unfold them."
                        : Captions.explain(row.status()))
                + (row.beyond().differs()
                        ? " A later turn has " + (row.beyond() == Status.ERROR ? "an error." : "changed.")
                        : "");
        box.setAccessibleText(words.getText() + ". " + hint);
        Controls.explainOnHover(words, hint);
        return box;
    }

    /** {@code actions} may be empty. */
    static Region of(TreeViewModel.Turn turn, List<Region> actions) {
        return of(turn, actions, TurnText.whole(turn));
    }

    static Region ofChanged(TreeViewModel.Turn turn) {
        return of(turn, List.of(), TurnText.aroundChanges(turn));
    }

    private static Region of(TreeViewModel.Turn turn, List<Region> actions, TextFlow text) {
        TurnNode node = turn.node();
        Label command = Controls.label((node.move().isOpening() ? "" : "> ") + Captions.commandOf(node), "command");
        Label status = Controls.label(
                (turn.isHere() && turn.status() == Status.UNPLAYED ? "under way" : Captions.of(turn.status()))
                        + (turn.isCurrent() ? "" : ", earlier build"),
                "status-word",
                Captions.styleOf(turn.status()));
        Controls.explainOnHover(
                status,
                Captions.explain(turn.status())
                        + (turn.isCurrent() ? "" : " Replay All shows what your sources give now."));
        List<Region> after = new ArrayList<>();
        if (turn.isHere()) {
            after.add(hereSign());
        }
        if (turn.branches() > 1) {
            after.add(Controls.label(turn.branches() + " ways on", "dim"));
        }
        after.add(status);
        HBox heading = RowList.row(List.of(Controls.label(String.valueOf(node.turn()), "dim")), command, after);
        heading.getChildren().addAll(2, chipsOf(turn.names()));
        var box = new VBox(heading);
        if (!actions.isEmpty()) {
            var links = new HBox(actions.toArray(Region[]::new));
            links.getStyleClass().add("turn-actions");
            box.getChildren().add(links);
        }
        addParagraph(box, Captions.extrasOf(node.move()), "dim");
        Reply reply = node.latest();
        if (reply != null) {
            addParagraph(box, reply.problem(), "turn-problem");
            addParagraph(
                    box, reply.sequel() == Reply.Sequel.UNREACHED ? "The game has ended before this turn." : "", "dim");
        }

        if (!text.getChildren().isEmpty()) {
            box.getChildren().add(text);
        }
        box.getStyleClass().addAll("turn-row", Captions.styleOf(turn.status()));
        return box;
    }

    static Region of(TreeViewModel.Listed listed) {
        Label headline = Controls.label(
                listed.headline(), "change-" + listed.change().kind().name().toLowerCase(Locale.ROOT));
        Label detail = Controls.label(listed.detail(), "dim");
        Controls.explainOnHover(detail, listed.headline() + "\n" + listed.detail());
        var box = new VBox(headline, detail);
        box.getStyleClass().add("change-row");
        return box;
    }

    private static void addParagraph(VBox box, String text, String styleClass) {
        if (!text.isEmpty()) {
            var words = new Text(text);
            words.getStyleClass().add(styleClass);
            box.getChildren().add(new TextFlow(words));
        }
    }

    private static List<Label> chipsOf(List<String> names) {
        if (names.isEmpty()) {
            return List.of();
        }
        Label chip = Controls.label(names.get(0) + (names.size() > 1 ? " +" + (names.size() - 1) : ""), "chip");
        Controls.explainOnHover(chip, String.join("\n", names));
        return List.of(chip);
    }

    private static Label hereSign() {
        return sign(MaterialDesignP.PLAY, "here-sign", "The game is here.");
    }

    private static Label sign(Ikon icon, String styleClass, String meaning) {
        Label sign = Controls.label("", styleClass);
        sign.setGraphic(new FontIcon(icon));
        sign.setMinWidth(Region.USE_PREF_SIZE);
        sign.setAccessibleText(meaning);
        Controls.explainOnHover(sign, meaning);
        return sign;
    }
}
