package tadpole.ui.turn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.TurnLine;

/** The lines of an answer that are in sight, as rows. A search lists the lines that match, from however deep. */
final class LineTree {
    static final int MOST_MATCHES = 500;

    /** Lines are compared by identity, since one may have many thousands beneath it. */
    record Row(TurnLine line, int depth, boolean isOpen) {
        boolean canOpen() {
            return !line.children().isEmpty();
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Row row && row.line == line && row.depth == depth && row.isOpen == isOpen;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(line);
        }
    }

    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final Set<TurnLine> toggled = Collections.newSetFromMap(new IdentityHashMap<>());
    private List<TurnLine> lines = List.of();
    private String wanted = "";

    ObservableList<Row> rows() {
        return rows;
    }

    /** An answer that is the same as the one in sight leaves the rows as the author has them. */
    void show(List<TurnLine> answer, String search) {
        String words = search.strip().toLowerCase(Locale.ROOT);
        if (words.equals(wanted) && answer.equals(lines)) {
            return;
        }
        lines = answer;
        wanted = words;
        toggled.clear();
        List<Row> shown = new ArrayList<>();
        addRows(wanted.isEmpty() || lines.isEmpty() ? lines : matches(), 0, shown);
        rows.setAll(shown);
    }

    void toggle(int index) {
        Row row = rows.get(index);
        if (!toggled.remove(row.line())) {
            toggled.add(row.line());
        }
        int end = index + 1;
        while (end < rows.size() && rows.get(end).depth() > row.depth()) {
            end++;
        }
        List<Row> fresh = new ArrayList<>();
        addRows(List.of(row.line()), row.depth(), fresh);
        rows.remove(index + 1, end);
        rows.set(index, fresh.get(0));
        rows.addAll(index + 1, fresh.subList(1, fresh.size()));
    }

    /** The row itself, if it is at the top. */
    int parentOf(int index) {
        for (int above = index - 1; above >= 0; above--) {
            if (rows.get(above).depth() < rows.get(index).depth()) {
                return above;
            }
        }
        return index;
    }

    private void addRows(List<TurnLine> siblings, int depth, List<Row> shown) {
        for (TurnLine line : siblings) {
            boolean isOpen = !line.children().isEmpty() && line.isFolded() == toggled.contains(line);
            shown.add(new Row(line, depth, isOpen));
            if (isOpen) {
                addRows(line.children(), depth + 1, shown);
            }
        }
    }

    private List<TurnLine> matches() {
        List<TurnLine> found = new ArrayList<>();
        int count = addMatches(lines, found);
        if (count == 0 || count > found.size()) {
            String remark = count == 0 ? "Nothing matches." : (count - found.size()) + " more match. Type more words.";
            found.add(TurnLine.of(remark).withTone(TurnLine.Tone.MINOR));
        }
        return found;
    }

    private int addMatches(List<TurnLine> siblings, List<TurnLine> found) {
        int count = 0;
        for (TurnLine line : siblings) {
            if (line.text().toLowerCase(Locale.ROOT).contains(wanted)) {
                count++;
                if (found.size() < MOST_MATCHES) {
                    found.add(line.folded());
                }
            }
            count += addMatches(line.children(), found);
        }
        return count;
    }
}
