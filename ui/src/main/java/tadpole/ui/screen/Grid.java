package tadpole.ui.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tadpole.debugger.BannerEvent;

/** The contents of a text grid. */
final class Grid {
    private static final int MOST_ROWS = 100;
    private static final int MOST_COLUMNS = 200;
    private static final Style PLAIN = Style.PLAIN.with(Style.Effect.FIXED);

    /** The runs of a row are one character each. Rows are replaced and never changed, so copies can share them. */
    private final List<List<Inline.Run>> rows = new ArrayList<>();

    private String background = "";

    Grid copy() {
        var copy = new Grid();
        copy.rows.addAll(rows);
        copy.background = background;
        return copy;
    }

    void clear() {
        rows.clear();
    }

    String background() {
        return background;
    }

    void setBackground(String color) {
        background = Colors.parse(color);
    }

    void write(BannerEvent.GridText text, int event) {
        if (text.row() < 0 || text.row() >= MOST_ROWS || text.column() < 0 || text.column() >= MOST_COLUMNS) {
            return;
        }
        while (rows.size() <= text.row()) {
            rows.add(List.of());
        }
        List<Inline.Run> row = new ArrayList<>(rows.get(text.row()));
        int end = Math.min(MOST_COLUMNS, text.column() + text.text().length());
        row.addAll(Collections.nCopies(Math.max(0, end - row.size()), new Inline.Run(" ", PLAIN, event)));
        // The usual colour is left open, so that it can suit the background.
        Style style = PLAIN.colored(
                text.color().equals("text") ? "" : Colors.parse(text.color()), Colors.parse(text.background()));
        for (int column = text.column(); column < end; column++) {
            char c = text.text().charAt(column - text.column());
            row.set(column, new Inline.Run(c < ' ' ? " " : String.valueOf(c), style, event));
        }
        rows.set(text.row(), row);
    }

    List<Line> lines() {
        var lines = new Lines(Integer.MAX_VALUE / 2);
        for (List<Inline.Run> row : rows) {
            row.forEach(run -> lines.add(run, Format.PLAIN));
            lines.breakLine(Format.PLAIN);
        }
        return lines.all();
    }
}
