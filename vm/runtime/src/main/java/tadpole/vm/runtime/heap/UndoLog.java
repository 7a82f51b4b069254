package tadpole.vm.runtime.heap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** For each savepoint, a copy of every object as it was before its first change. */
final class UndoLog {
    private static final int MOST_LEVELS = 255;

    /** About 128 MB. Beyond it the oldest levels go, so that a game that rewrites a huge array each turn still runs. */
    private static final long MOST_WEIGHT = 2_000_000;

    private record Change(HeapObject object, HeapObject before, int weight) {}

    private final ArrayDeque<List<Change>> levels = new ArrayDeque<>();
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

    boolean undo() {
        List<Change> level = levels.pollLast();
        if (level == null) {
            return false;
        }
        for (int i = level.size() - 1; i >= 0; i--) {
            Change change = level.get(i);
            weight -= change.weight();
            change.object().revertTo(change.before());
        }
        return true;
    }

    void clear() {
        levels.clear();
        weight = 0;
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

    void dropRecordsOfDead(Marker marker) {
        weight = 0;
        for (List<Change> level : levels) {
            level.removeIf(change -> !marker.isMarked(change.object()));
            for (Change change : level) {
                weight += change.weight();
            }
        }
    }
}
