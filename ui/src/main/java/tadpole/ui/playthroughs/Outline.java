package tadpole.ui.playthroughs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.debugger.playthrough.Status;
import tadpole.debugger.playthrough.Tree;
import tadpole.debugger.playthrough.TurnNode;

/**
 * Lays a tree out as rows. The largest branch keeps its lane and the others turn off into the next, so that no tree needs many.
 */
final class Outline {
    private static final int SHORTEST_FOLDED = 3;

    /**
     * A turn, or a folded run of them.
     *
     * @param beyond the worst status of the turns that come after it
     * @param passing the lanes to the left whose lines go on through the row, as bits
     * @param lit the lanes in which the shown path leaves the row at its foot, as bits
     */
    record Row(
            List<TurnNode> turns,
            Status status,
            Status beyond,
            int lane,
            Joins joins,
            long passing,
            long lit,
            boolean isOnPath) {
        TurnNode first() {
            return turns.get(0);
        }
    }

    /** How a row's dot is joined to the rows above and below. */
    record Joins(boolean fromAbove, boolean fromLeft, boolean goesOn) {
        static final Joins NONE = new Joins(false, false, false);
    }

    private final Map<TurnNode, Integer> sizes = new HashMap<>();
    private final Map<TurnNode, Status> beyond = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<TurnNode> path;
    private final Predicate<TurnNode> staysInSight;

    private Outline(List<TurnNode> path, Predicate<TurnNode> staysInSight) {
        this.path = path;
        this.staysInSight = staysInSight;
    }

    static List<Row> of(Tree tree, List<TurnNode> path, Predicate<TurnNode> staysInSight) {
        var outline = new Outline(path, staysInSight);
        List<TurnNode> nodes = tree.nodes();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            outline.measure(nodes.get(i));
        }
        tree.openings().forEach(opening -> outline.addBranch(opening, 0, 0, 0));
        return outline.rows;
    }

    /** The turns whose command, names or text hold some words, as a plain list. */
    static List<Row> matching(Tree tree, String query) {
        Pattern words = Pattern.compile(
                Pattern.compile("\\s+")
                        .splitAsStream(query.strip())
                        .map(Pattern::quote)
                        .collect(Collectors.joining("\\s+")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Predicate<TurnNode> isNamed =
                node -> words.matcher(Captions.commandOf(node) + " " + String.join(" ", Captions.namesOf(node)))
                        .find();
        Map<Boolean, List<TurnNode>> byName = tree.nodes().stream().collect(Collectors.partitioningBy(isNamed));
        return Stream.concat(
                        byName.getOrDefault(true, List.of()).stream(),
                        byName.getOrDefault(false, List.of()).stream()
                                .filter(node -> words.matcher(node.text()).find()))
                .map(node -> new Row(List.of(node), node.status(), Status.SAME, 0, Joins.NONE, 0, 0, true))
                .toList();
    }

    private void measure(TurnNode node) {
        int size = 1;
        Status worst = Status.SAME;
        for (TurnNode child : node.children()) {
            size += sizeOf(child);
            worst = worst.worse(child.status()).worse(beyondOf(child));
        }
        sizes.put(node, size);
        beyond.put(node, worst);
    }

    private int sizeOf(TurnNode node) {
        return sizes.getOrDefault(node, 1);
    }

    private Status beyondOf(TurnNode node) {
        return beyond.getOrDefault(node, Status.SAME);
    }

    private boolean isOnPath(TurnNode node) {
        return node.turn() < path.size() && path.get(node.turn()).equals(node);
    }

    /** Each level has at most half the turns of the one before, so this never nests deeply. */
    private void addBranch(TurnNode top, int lane, long passing, long lit) {
        for (TurnNode node = top; node != null; ) {
            List<TurnNode> turns = runFrom(node);
            TurnNode last = turns.get(turns.size() - 1);
            TurnNode main = last.children().stream()
                    .reduce((first, next) -> sizeOf(next) > sizeOf(first) ? next : first)
                    .orElse(null);
            boolean leadsOn = last.children().stream().anyMatch(this::isOnPath);
            rows.add(new Row(
                    turns,
                    turns.stream().map(TurnNode::status).reduce(Status.SAME, Status::worse),
                    beyondOf(last),
                    lane,
                    new Joins(!node.equals(top), node.equals(top) && lane > 0, main != null),
                    passing,
                    lit | (leadsOn ? 1L << lane : 0),
                    isOnPath(node)));
            for (TurnNode child : last.children()) {
                if (!child.equals(main)) {
                    leadsOn &= !isOnPath(child);
                    addBranch(child, lane + 1, passing | 1L << lane, lit | (leadsOn ? 1L << lane : 0));
                }
            }
            node = main;
        }
    }

    private List<TurnNode> runFrom(TurnNode first) {
        List<TurnNode> run = new ArrayList<>();
        for (TurnNode node = first; isPlain(node); node = node.children().get(0)) {
            run.add(node);
        }
        return run.size() < SHORTEST_FOLDED ? List.of(first) : run;
    }

    private boolean isPlain(TurnNode node) {
        TurnNode parent = node.parent();
        return parent != null
                && parent.children().size() == 1
                && node.children().size() == 1
                && node.label().isEmpty()
                && node.files().isEmpty()
                && !staysInSight.test(node);
    }
}
