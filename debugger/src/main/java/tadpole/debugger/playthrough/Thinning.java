package tadpole.debugger.playthrough;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Drops old branches that the author has neither labelled nor blessed, so that fewer are left the older they are. */
public final class Thinning {
    private static final long DAY = 24 * 60 * 60;
    private static final long ALL_ARE_KEPT_FOR = 14 * DAY;
    private static final long ONE_A_DAY_IS_KEPT_FOR = 90 * DAY;
    private static final long OLD_PERIOD = 30 * DAY;

    /** So that a project which has lain idle is found as it was left. */
    private static final int LATEST_KEPT = 50;

    private Thinning() {}

    /** Of each day, and later of each month, the longest branch stays. The project's tests and scripts must be in the tree. */
    public static void thin(Tree tree, long now) {
        List<TurnNode> nodes = tree.nodes();
        List<TurnNode> tips = nodes.stream()
                .filter(node -> node.children.isEmpty())
                .sorted(Comparator.comparingLong(TurnNode::playedAt).reversed())
                .toList();
        Map<Long, TurnNode> longest = new HashMap<>();
        Set<TurnNode> kept = new HashSet<>();
        for (TurnNode tip : tips) {
            long period = now - tip.playedAt < ONE_A_DAY_IS_KEPT_FOR ? DAY : OLD_PERIOD;
            longest.merge(
                    tip.playedAt / period * period, tip, (first, other) -> other.turn() > first.turn() ? other : first);
        }
        Stream.of(
                        tips.stream().limit(LATEST_KEPT),
                        longest.values().stream(),
                        Stream.ofNullable(tree.leftAt()),
                        nodes.stream().filter(node -> Tree.isKept(node) || now - node.playedAt < ALL_ARE_KEPT_FOR))
                .flatMap(Function.identity())
                .forEach(node -> keep(node, kept));
        nodes.stream()
                .filter(node -> !kept.contains(node) && (node.parent() == null || kept.contains(node.parent())))
                .forEach(tree::remove);
    }

    private static void keep(TurnNode last, Set<TurnNode> kept) {
        TurnNode node = last;
        while (node != null && kept.add(node)) {
            node = node.parent();
        }
    }
}
