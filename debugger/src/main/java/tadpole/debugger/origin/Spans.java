package tadpole.debugger.origin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which loads the characters of one text came from. Those in no span are of unknown origin. */
final class Spans {
    /** The characters from {@code start} up to {@code end} are those of the load from {@code offset} on. */
    record Span(int start, int end, Load load, int offset) {
        int endOffset() {
            return offset + end - start;
        }
    }

    /** Ascending. */
    private final List<Span> spans = new ArrayList<>(1);

    static Spans of(Load load) {
        Spans whole = new Spans();
        whole.spans.add(new Span(0, load.text().length(), load, 0));
        return whole;
    }

    List<Span> all() {
        return spans;
    }

    /** The index of the first span that ends after a position. */
    int indexAt(int position) {
        int low = 0;
        for (int high = spans.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (spans.get(middle).end() <= position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A span of the one character at a position, if its origin is known. */
    @Nullable
    Span at(int position) {
        int index = indexAt(position);
        Span span = index < spans.size() ? spans.get(index) : null;
        return span == null || span.start() > position
                ? null
                : new Span(position, position + 1, span.load(), span.offset() + position - span.start());
    }

    /** A range of another text takes the place of {@code replaced} characters here. */
    void replace(int at, int replaced, Spans from, int start, int end) {
        if (spans.isEmpty() || spans.get(spans.size() - 1).end() <= at) {
            append(from, start, end, at);
            return;
        }
        Spans old = new Spans();
        old.spans.addAll(spans);
        spans.clear();
        append(old, 0, at, 0);
        append(from, start, end, at);
        append(old, at + replaced, Integer.MAX_VALUE, at + end - start);
    }

    private void append(Spans from, int start, int end, int at) {
        for (int i = from.indexAt(start);
                i < from.spans.size() && from.spans.get(i).start() < end;
                i++) {
            Span span = from.spans.get(i);
            int first = Math.max(start, span.start());
            int last = Math.min(end, span.end());
            if (first < last) {
                add(new Span(at + first - start, at + last - start, span.load(), span.offset() + first - span.start()));
            }
        }
    }

    private void add(Span span) {
        Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        if (last != null
                && last.end() == span.start()
                && last.endOffset() == span.offset()
                && last.load().equals(span.load())) {
            spans.set(spans.size() - 1, new Span(last.start(), span.end(), last.load(), last.offset()));
        } else {
            spans.add(span);
        }
    }
}
