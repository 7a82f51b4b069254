package tadpole.debugger.timeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A run's checkpoints: dense near where the author is looking, and thinner with distance, within a memory budget. */
final class Checkpoints {
    /** With fewer than this, a jump in a long run would replay for too long, whatever memory they take. */
    private static final int FEWEST = 6;

    private static final int MOST = 400;

    /** Beyond this share of the run from the focus, checkpoints are spread evenly instead of thinning further. */
    private static final int EVEN_BEYOND = 16;

    /** The bytes that a checkpoint adds to the one at tick {@code previous}. */
    private record Size(long added, @Nullable Long previous) {}

    private final NavigableMap<Long, Bookmark> byTicks = new TreeMap<>();
    private final Map<Long, Size> sizes = new HashMap<>();
    private final long budget;

    Checkpoints(long budget) {
        this.budget = budget;
    }

    /** The latest one that is no later than a tick. */
    @Nullable
    Bookmark atOrBefore(long ticks) {
        Map.Entry<Long, Bookmark> entry = byTicks.floorEntry(ticks);
        return entry == null ? null : entry.getValue();
    }

    /** The earliest one that is later than a tick. */
    @Nullable
    Bookmark after(long ticks) {
        Map.Entry<Long, Bookmark> entry = byTicks.higherEntry(ticks);
        return entry == null ? null : entry.getValue();
    }

    Bookmark first() {
        return byTicks.firstEntry().getValue();
    }

    boolean isEmpty() {
        return byTicks.isEmpty();
    }

    void add(Bookmark saved) {
        byTicks.put(saved.ticks(), saved);
        sizes.keySet().removeIf(ticks -> ticks == saved.ticks() || !byTicks.containsKey(ticks));
        while (byTicks.size() > MOST || (byTicks.size() > FEWEST && isOverBudget())) {
            byTicks.remove(leastMissed(saved.ticks()));
        }
    }

    /** Estimating takes as long as a checkpoint, and is needless while the whole process uses less. */
    private boolean isOverBudget() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory() > budget && estimatedBytes() > budget;
    }

    private long estimatedBytes() {
        return byTicks.values().stream()
                .mapToLong(saved -> sizeOf(saved).added())
                .sum();
    }

    /** Measured again whenever the one before it changes, since it then has to hold alone what the two had shared. */
    private Size sizeOf(Bookmark saved) {
        Bookmark before = atOrBefore(saved.ticks() - 1);
        Long previous = before == null ? null : before.ticks();
        Size size = sizes.get(saved.ticks());
        if (size == null || !Objects.equals(size.previous(), previous)) {
            size = new Size(saved.state().bytesBeyond(before == null ? null : before.state()), previous);
            sizes.put(saved.ticks(), size);
        }
        return size;
    }

    /**
     * The one whose loss leaves the smallest gap, for its distance from the focus and its size. Size counts because one
     * taken just before a collection is mostly garbage. The two ends always stay.
     */
    private long leastMissed(long focus) {
        List<Long> ticks = new ArrayList<>(byTicks.keySet());
        List<Bookmark> all = new ArrayList<>(byTicks.values());
        long farthest = (byTicks.lastKey() - byTicks.firstKey()) / EVEN_BEYOND + 1;
        long chosen = 0;
        double lowest = Double.MAX_VALUE;
        for (int i = 1; i < ticks.size() - 1; i++) {
            long distance = Math.min(Math.abs(ticks.get(i) - focus), farthest);
            // Squared, since the widest gap decides the slowest jump.
            double gap = Math.pow((double) (ticks.get(i + 1) - ticks.get(i - 1)), 2);
            double cost = gap / distance / (all.get(i).state().objectCount() + 1);
            if (distance > 0 && cost < lowest) {
                lowest = cost;
                chosen = ticks.get(i);
            }
        }
        return chosen;
    }

    void dropAfter(long ticks) {
        byTicks.tailMap(ticks, false).clear();
    }

    void dropBefore(long ticks) {
        byTicks.headMap(ticks, false).clear();
    }
}
