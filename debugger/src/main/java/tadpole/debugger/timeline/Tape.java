package tadpole.debugger.timeline;

import java.util.ArrayList;
import java.util.List;

/** A sequence that is written once and played many times. Positions stay the same when its beginning is forgotten. */
final class Tape<T> {
    private final List<T> entries = new ArrayList<>();
    private int start;

    /** The position of the next entry to play or write. */
    int cursor;

    int start() {
        return start;
    }

    int end() {
        return start + entries.size();
    }

    boolean hasNext() {
        return cursor < end();
    }

    T get(int position) {
        return entries.get(position - start);
    }

    T next() {
        return get(cursor++);
    }

    /** Only at the end. */
    void write(T entry) {
        entries.add(entry);
        cursor++;
    }

    List<T> between(int from, int to) {
        return entries.subList(from - start, to - start);
    }

    void dropFuture() {
        between(cursor, end()).clear();
    }

    void dropBefore(int position) {
        between(start, position).clear();
        start = position;
    }
}
