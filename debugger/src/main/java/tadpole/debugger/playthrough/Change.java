package tadpole.debugger.playthrough;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tadpole.debugger.Reply;
import tadpole.debugger.transcript.Wording;

/**
 * One thing that has changed in a tree, and every turn that shows it.
 *
 * @param reason for a path that has gone astray, how
 * @param turns of a path that has gone astray, those where it first does, and then the later ones that differ
 */
public record Change(Kind kind, String reason, List<TurnNode> turns) {
    /** In the order in which they need the author. */
    public enum Kind {
        ERROR,
        ASTRAY,
        REWORDED
    }

    /** Every turn of a tree that differs is in exactly one. */
    public static List<Change> in(Tree tree) {
        record Key(Kind kind, String reason, Set<WordDiff.Piece> edits) {}
        Map<Key, Change> changes = new LinkedHashMap<>();
        Map<TurnNode, Change> causes = new HashMap<>();
        List<TurnNode> consequences = new ArrayList<>();
        for (TurnNode node : tree.nodes()) {
            Change cause = causes.get(node.parent());
            if (node.status().differs() && cause != null) {
                consequences.add(node);
            } else if (node.status().differs()) {
                String reason = reasonOf(node);
                Kind kind = node.status() == Status.ERROR ? Kind.ERROR : reason.isEmpty() ? Kind.REWORDED : Kind.ASTRAY;
                Change change = changes.computeIfAbsent(
                        new Key(
                                kind,
                                reason,
                                kind == Kind.ERROR
                                        ? Set.of()
                                        : node.difference().edits()),
                        key -> new Change(kind, reason, new ArrayList<>()));
                change.turns.add(node);
                cause = kind == Kind.ASTRAY
                                || (kind == Kind.ERROR && !strayOf(node).isEmpty())
                        ? change
                        : null;
            }
            if (cause != null) {
                causes.put(node, cause);
            }
        }
        for (TurnNode node : consequences) {
            Change rewording =
                    changes.get(new Key(Kind.REWORDED, "", node.difference().edits()));
            (rewording != null ? rewording : Objects.requireNonNull(causes.get(node))).turns.add(node);
        }
        // Where the story's state cannot be read, a reply that is wholly another is the likeliest to be a broken
        // puzzle.
        return changes.values().stream()
                .sorted(Comparator.comparing(Change::kind)
                        .thenComparing(change -> change.kind == Kind.REWORDED
                                ? -change.turns.get(0).difference().extent()
                                : 0))
                .toList();
    }

    private static String reasonOf(TurnNode node) {
        String problem = Objects.requireNonNull(node.latest).problem();
        return problem.isEmpty() ? strayOf(node) : problem;
    }

    /** How the story, and not only its text, differs after a turn. Empty if it is not known to. */
    private static String strayOf(TurnNode node) {
        Reply now = Objects.requireNonNull(node.latest);
        Reply was = node.expected;
        if (now.sequel() == Reply.Sequel.UNREACHED) {
            return "The game has ended before this";
        } else if (now.sequel() != Reply.Sequel.PROMPT
                && (was == null ? !node.children.isEmpty() : was.sequel() != now.sequel())) {
            return "The game now ends here";
        } else if (was == null || !Wording.agree(String.valueOf(node.expectedText()), was.text())) {
            return "";
        }
        Reply.Aftermath before = was.aftermath();
        Reply.Aftermath after = now.aftermath();
        if (before.equals(Reply.Aftermath.UNKNOWN) || after.equals(Reply.Aftermath.UNKNOWN)) {
            return "";
        } else if (before.turnsTaken() > 0 && after.turnsTaken() == 0) {
            return "The command is no longer understood";
        } else if (!before.room().equals(after.room())) {
            return "The player is in " + after.room() + ", not " + before.room();
        } else if (!before.score().equals(after.score())) {
            return "The score is " + after.score() + ", not " + before.score();
        }
        return before.effect() == after.effect() ? "" : "The command no longer does what it did";
    }

    /** The turns anywhere in a tree whose text has changed as this one's has, and perhaps in other ways too. It is among them. */
    public static List<TurnNode> alike(Tree tree, TurnNode turn) {
        Set<WordDiff.Piece> edits = turn.difference().edits();
        return tree.nodes().stream()
                .filter(node -> node.equals(turn)
                        || (node.status().differs()
                                && Objects.requireNonNull(node.latest).sequel()
                                        == Objects.requireNonNull(turn.latest).sequel()
                                && !edits.isEmpty()
                                && node.difference().edits().containsAll(edits)
                                && Plans.firstEdited(node) == null))
                .toList();
    }
}
