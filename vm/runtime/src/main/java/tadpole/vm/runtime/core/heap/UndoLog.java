package tadpole.vm.runtime.core.heap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * For each savepoint, the way back to every object as it was before its first change. Checkpoints share the entries and all
 * the levels but the newest, so those are replaced and never changed.
 */
final class UndoLog {
    private static final int MOST_LEVELS = 255;

    /** About 128 MB. Beyond it the oldest levels go, so that a game that rewrites a huge array each turn still runs. */
    private static final long MOST_WEIGHT = 2_000_000;

    private ArrayDeque<List<Change>> levels = new ArrayDeque<>();
    private long weight;

    /** At most this many of the newest changes were recorded since the last collection. */
    private int recent;

    void savepoint() {
        levels.addLast(new ArrayList<>());
        while (levels.size() > MOST_LEVELS || (weight > MOST_WEIGHT && levels.size() > 2)) {
            for (Change change : levels.removeFirst()) {
                weight -= change.weight();
            }
        }
    }

    /**
     * Condenses the copies that were made under the heap's stamp, which is about to advance. After an undo the newest level
     * has older copies too, but other entries may lie between those and the objects' present states.
     */
    void condense(Heap heap, int undoStamp) {
        List<Change> level = levels.peekLast();
        for (int i = 0; level != null && i < level.size(); i++) {
            if (level.get(i) instanceof Change.Copy copy && copy.before().undoStamp == undoStamp) {
                level.set(i, copy.condensed(heap.get(copy.id())));
            }
        }
    }

    void record(HeapObject object) {
        List<Change> level = levels.peekLast();
        if (level != null) {
            level.add(new Change.Copy(object.id(), object.weight(), object.copy()));
            weight += object.weight();
            recent++;
        }
    }

    boolean undo(Heap heap) {
        List<Change> level = levels.pollLast();
        if (level == null) {
            return false;
        }
        ownNewestLevel();
        recent = Math.max(0, recent - level.size());
        for (int i = level.size() - 1; i >= 0; i--) {
            Change change = level.get(i);
            weight -= change.weight();
            HeapObject object = heap.get(change.id());
            heap.willChangeForGood(object);
            change.takeBack(heap, object);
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
        recent = other.recent;
        ownNewestLevel();
    }

    private void ownNewestLevel() {
        if (!levels.isEmpty()) {
            levels.addLast(new ArrayList<>(levels.removeLast()));
        }
    }

    /** The log's part in one collection. Only recent changes can have to do with young objects. */
    final class Marking {
        private final Marker marker;
        private List<Change> unreached = new ArrayList<>();
        private boolean sawWeakReferences;
        private int levelsSeen;

        Marking(Marker marker, boolean full) {
            this.marker = marker;
            int wanted = full ? Integer.MAX_VALUE : recent;
            for (Iterator<List<Change>> older = levels.descendingIterator(); wanted > 0 && older.hasNext(); ) {
                List<Change> level = older.next();
                markReached(level.subList(Math.max(0, level.size() - wanted), level.size()));
                wanted -= level.size();
                levelsSeen++;
            }
            recent = 0;
        }

        /** An old state keeps its references alive only if its object lives, which may take several passes to learn. */
        void mark() {
            List<Change> candidates;
            do {
                candidates = unreached;
                unreached = new ArrayList<>();
                markReached(candidates);
            } while (unreached.size() < candidates.size());
        }

        private void markReached(List<Change> changes) {
            for (Change change : changes) {
                if (marker.isMarked(change.id())) {
                    change.markReferences(marker);
                    marker.drain();
                    sawWeakReferences |=
                            change instanceof Change.Copy copy && copy.before() instanceof HoldsWeakReferences;
                } else {
                    unreached.add(change);
                }
            }
        }

        /** Drops the records of dead objects, and the weak references to dead objects in the other records. */
        void sweep() {
            if (unreached.isEmpty() && !sawWeakReferences) {
                return;
            }
            ArrayDeque<List<Change>> newest = new ArrayDeque<>();
            while (newest.size() < levelsSeen) {
                newest.addFirst(swept(levels.removeLast(), marker, sawWeakReferences));
            }
            levels.addAll(newest);
        }
    }

    private List<Change> swept(List<Change> level, Marker marker, boolean anyWeak) {
        List<Change> kept = new ArrayList<>();
        boolean same = true;
        for (Change change : level) {
            if (!marker.isMarked(change.id())) {
                weight -= change.weight();
                same = false;
            } else if (anyWeak && change instanceof Change.Copy copy && copy.before() instanceof HoldsWeakReferences) {
                HeapObject cleaned = copy.before().copy();
                ((HoldsWeakReferences) cleaned).dropWeakReferences(marker);
                kept.add(new Change.Copy(copy.id(), copy.weight(), cleaned));
                same = false;
            } else {
                kept.add(change);
            }
        }
        return same ? level : kept;
    }
}
