package tadpole.vm.runtime.heap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * For each savepoint, a copy of every object as it was before its first change. Checkpoints share the copies and all the
 * levels but the newest, so those are replaced and never changed.
 */
final class UndoLog {
    private static final int MOST_LEVELS = 255;

    /** About 128 MB. Beyond it the oldest levels go, so that a game that rewrites a huge array each turn still runs. */
    private static final long MOST_WEIGHT = 2_000_000;

    private record Change(HeapObject object, HeapObject before, int weight) {}

    private ArrayDeque<List<Change>> levels = new ArrayDeque<>();
    private long weight;

    void savepoint() {
        levels.addLast(new ArrayList<>());
        while (levels.size() > MOST_LEVELS || (weight > MOST_WEIGHT && levels.size() > 2)) {
            for (Change change : levels.removeFirst()) {
                weight -= change.weight();
            }
        }
    }

    void record(HeapObject object) {
        List<Change> level = levels.peekLast();
        if (level != null) {
            level.add(new Change(object, object.copy(), object.weight()));
            weight += object.weight();
        }
    }

    boolean undo(Heap heap) {
        List<Change> level = levels.pollLast();
        if (level == null) {
            return false;
        }
        ownNewestLevel();
        for (int i = level.size() - 1; i >= 0; i--) {
            Change change = level.get(i);
            weight -= change.weight();
            heap.willChangeForGood(change.object());
            change.object().revertTo(change.before().copy());
        }
        return true;
    }

    void clear() {
        levels.clear();
        weight = 0;
    }

    /** The weight of the levels that another log does not share. */
    long weightBeyond(@Nullable UndoLog other) {
        Set<List<Change>> shared = Collections.newSetFromMap(new IdentityHashMap<>());
        if (other != null) {
            shared.addAll(other.levels);
        }
        return levels.stream()
                .filter(level -> !shared.contains(level))
                .flatMap(List::stream)
                .mapToLong(Change::weight)
                .sum();
    }

    UndoLog copy() {
        UndoLog copy = new UndoLog();
        copy.revertTo(this);
        return copy;
    }

    void revertTo(UndoLog other) {
        levels = other.levels.clone();
        weight = other.weight;
        ownNewestLevel();
    }

    private void ownNewestLevel() {
        if (!levels.isEmpty()) {
            levels.addLast(new ArrayList<>(levels.removeLast()));
        }
    }

    /** An old state keeps its references alive only if its object lives, which may take several passes to learn. */
    void markOldStates(Marker marker) {
        boolean progress = true;
        while (progress) {
            progress = false;
            for (Iterator<List<Change>> newestFirst = levels.descendingIterator(); newestFirst.hasNext(); ) {
                for (Change change : newestFirst.next()) {
                    if (marker.isMarked(change.object()) && !marker.isMarked(change.before())) {
                        marker.mark(change.before());
                        marker.drain();
                        progress = true;
                    }
                }
            }
        }
    }

    /** Drops the records of dead objects, and the weak references to dead objects in the other records. */
    void sweep(Marker marker) {
        for (int left = levels.size(); left > 0; left--) {
            levels.addLast(swept(levels.removeFirst(), marker));
        }
    }

    private List<Change> swept(List<Change> level, Marker marker) {
        List<Change> kept = new ArrayList<>();
        boolean same = true;
        for (Change change : level) {
            if (!marker.isMarked(change.object())) {
                weight -= change.weight();
                same = false;
            } else if (change.before().holdsWeakReferences) {
                HeapObject cleaned = change.before().copy();
                cleaned.dropWeakReferences(marker);
                kept.add(new Change(change.object(), cleaned, change.weight()));
                same = false;
            } else {
                kept.add(change);
            }
        }
        return same ? level : kept;
    }
}
