package tadpole.debugger.playthrough;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.debugger.PlayedTurn;
import tadpole.debugger.Reply;
import tadpole.debugger.transcript.Wording;

/** Keeps the tree in step with one run, adding each turn that it does not have. */
public final class Follower {
    private final Tree tree;
    private final Conditions conditions;
    private final String build;

    /** By the number of the run's turn. Under a script's conditions, the turns of the game's own scripts have no nodes. */
    private final List<TurnNode> run = new ArrayList<>();

    private final Set<TurnNode> planned = new HashSet<>();

    /** Added for the turn in progress, whose keys and answers may yet make it another. */
    private @Nullable TurnNode provisional;

    public Follower(Tree tree, Conditions conditions, String build) {
        this.tree = tree;
        this.conditions = conditions;
        this.build = build;
    }

    /** The run is about to play these turns, and they stay the same turns if the game now asks for fewer keys. */
    public void expect(List<TurnNode> nodes) {
        planned.clear();
        planned.addAll(nodes);
    }

    /** A test plays a script's turns in a plain interpreter, so the text of a run is not theirs. */
    public boolean givesText() {
        return conditions.player() != Conditions.Player.SCRIPT;
    }

    /** Null if the run has not come so far. */
    public @Nullable TurnNode nodeOfTurn(int number) {
        return number >= 0 && number < run.size() ? run.get(number) : null;
    }

    /** -1 if the run has not played it. */
    public int turnOf(TurnNode node) {
        return run.indexOf(node);
    }

    /** Returns the turn's node. */
    public TurnNode played(PlayedTurn turn) {
        int number = Math.min(turn.number(), run.size());
        TurnNode parent = nodeOfTurn(number - 1);
        TurnNode before = nodeOfTurn(number);
        run.subList(number, run.size()).clear();
        if (parent != null && turn.move().scripted() && !givesText()) {
            run.add(parent);
            return parent;
        }
        TurnNode node = tree.choices(parent, conditions).stream()
                .filter(choice -> matches(choice, turn))
                .min(Comparator.comparing(choice -> !planned.contains(choice)))
                .orElse(null);
        boolean isNew = node == null;
        if (node == null) {
            node = tree.turn(parent, conditions, turn.move());
        }
        if (before != null && before.equals(provisional) && !before.equals(node) && isOutgrown(before, turn)) {
            tree.remove(before);
        }
        provisional = isNew || node.equals(provisional) ? node : null;
        run.add(node);
        tree.played(node);
        Reply reply = turn.reply();
        if (reply != null) {
            planned.remove(node);
            take(node, turn.move(), reply);
        }
        return node;
    }

    /** Whether it is only the beginning of this turn, and not another way that the turn once went. */
    private static boolean isOutgrown(TurnNode node, PlayedTurn turn) {
        Move move = turn.move();
        return turn.reply() != null
                && node.children.isEmpty()
                && !Tree.isKept(node)
                && Objects.equals(node.move.command(), move.command())
                && startsWith(move.answers(), node.move.answers())
                && (node.latest == null || node.move.edits().equals(move.edits()));
    }

    private boolean matches(TurnNode choice, PlayedTurn turn) {
        Move known = choice.move;
        Move move = turn.move();
        Reply reply = turn.reply();
        if (!Objects.equals(known.command(), move.command())
                || !known.setUp().equals(move.setUp())
                || known.scripted() != move.scripted()) {
            return false;
        } else if (planned.contains(choice)) {
            return reply == null
                    || (known.edits().size() == move.edits().size()
                            && startsWith(known.answers(), move.tellingAnswers()));
        } else if (!known.edits().equals(move.edits())) {
            return false;
        }
        return reply == null
                || known.tellingAnswers().equals(move.tellingAnswers())
                || differOnlyInAnyKey(choice, move, reply);
    }

    /** Which key the player presses for "press any key" makes no branch. */
    private static boolean differOnlyInAnyKey(TurnNode choice, Move move, Reply reply) {
        List<Move.Answer> both = Stream.concat(choice.move.answers().stream(), move.answers().stream())
                .toList();
        return both.stream().allMatch(answer -> answer.kind() == InputKind.KEY)
                && (both.stream().allMatch(answer -> answer.text().isBlank())
                        || (choice.latest != null && Wording.agree(choice.text(), reply.text())));
    }

    private static boolean startsWith(List<Move.Answer> answers, List<Move.Answer> beginning) {
        return answers.size() >= beginning.size()
                && answers.subList(0, beginning.size()).equals(beginning);
    }

    private void take(TurnNode node, Move move, Reply reply) {
        boolean hasOtherDate = move.date() != null && !move.date().equals(node.move.date());
        if (!givesText() || (hasOtherDate && node.isBlessed())) {
            return;
        } else if (hasOtherDate) {
            tree.redate(node, move, reply);
        }
        tree.replied(node, reply, build);
    }
}
