package tadpole.ui.profiler;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Profiler;
import tadpole.debugger.SourceLocation;

/**
 * A method's share of a profile, whoever called it.
 *
 * @param totalNanos including what it called; time within a recursive call counts once
 */
record MethodTotal(String name, @Nullable SourceLocation source, long calls, long ownNanos, long totalNanos) {
    private record Key(String name, @Nullable SourceLocation source) {}

    private record Visit(Profiler.Node node, boolean leaving) {}

    /** Those with the most time of their own first. A call tree can be too deep to walk by recursion. */
    static List<MethodTotal> of(Profiler.Node root) {
        Map<Key, MethodTotal> totals = new LinkedHashMap<>();
        Map<Key, Integer> inProgress = new HashMap<>();
        Deque<Visit> visits = new ArrayDeque<>();
        root.callees().forEach(node -> visits.push(new Visit(node, false)));
        while (!visits.isEmpty()) {
            Visit visit = visits.pop();
            Profiler.Node node = visit.node();
            var key = new Key(node.name(), node.source());
            int depth = inProgress.merge(key, visit.leaving() ? -1 : 1, Integer::sum);
            if (!visit.leaving()) {
                long total = depth == 1 ? node.totalNanos() : 0;
                totals.merge(
                        key,
                        new MethodTotal(node.name(), node.source(), node.calls(), node.ownNanos(), total),
                        MethodTotal::plus);
                visits.push(new Visit(node, true));
                node.callees().forEach(callee -> visits.push(new Visit(callee, false)));
            }
        }
        return totals.values().stream()
                .sorted(Comparator.comparingLong(MethodTotal::ownNanos).reversed())
                .toList();
    }

    static String milliseconds(long nanos) {
        return String.format(Locale.ROOT, nanos < 1e8 ? "%.2f" : "%.0f", nanos / 1e6);
    }

    private MethodTotal plus(MethodTotal other) {
        return new MethodTotal(
                name, source, calls + other.calls, ownNanos + other.ownNanos, totalNanos + other.totalNanos);
    }
}
