package tadpole.debugger.playthrough;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.transcript.Stretch;

/** Says what a replay of some turns has to play. */
public final class Plans {
    private Plans() {}

    /** The first turn on the way to one in which the author made an edit that only a debugger can repeat, if there is any. */
    public static @Nullable TurnNode firstEdited(TurnNode turn) {
        TurnNode first = null;
        for (TurnNode node = turn; node != null; node = node.parent()) {
            first = node.move.edits().isEmpty() ? first : node;
        }
        return first;
    }

    /** The turns that are wanted, as far as they can be replayed. Those before a wanted one must be wanted too. */
    public static Map<Conditions, List<Stretch<TurnNode>>> of(Tree tree, Predicate<TurnNode> wanted) {
        record Beginning(TurnNode node, List<Stretch<TurnNode>> siblings) {}
        Predicate<TurnNode> played = wanted.and(node -> node.move.edits().isEmpty());
        Map<Conditions, List<Stretch<TurnNode>>> plans = new LinkedHashMap<>();
        Deque<Beginning> left = new ArrayDeque<>();
        tree.openings().stream()
                .filter(played)
                .forEach(node -> left.add(
                        new Beginning(node, plans.computeIfAbsent(node.conditions(), unused -> new ArrayList<>()))));
        while (!left.isEmpty()) {
            Beginning beginning = left.remove();
            List<TurnNode> nodes = new ArrayList<>();
            List<TurnNode> next = List.of(beginning.node());
            while (next.size() == 1) {
                nodes.add(next.get(0));
                next = next.get(0).children.stream().filter(played).toList();
            }
            var stretch =
                    new Stretch<>(nodes, nodes.stream().map(TurnNode::move).toList(), new ArrayList<>());
            beginning.siblings().add(stretch);
            next.forEach(node -> left.add(new Beginning(node, stretch.next())));
        }
        return plans;
    }

    public static int sizeOf(Map<Conditions, List<Stretch<TurnNode>>> plans) {
        Deque<Stretch<TurnNode>> left = new ArrayDeque<>();
        plans.values().forEach(left::addAll);
        int size = 0;
        while (!left.isEmpty()) {
            size += left.element().keys().size();
            left.addAll(left.remove().next());
        }
        return size;
    }
}
