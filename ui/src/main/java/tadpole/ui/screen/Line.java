package tadpole.ui.screen;

import java.util.List;

/** A line as the game wrote it, which the window may have to wrap. */
public record Line(List<Inline> parts, Format format) {
    /** Each part becomes a node, which costs as much as many characters do. */
    private static final int PART_WEIGHT = 30;

    public Line {
        parts = List.copyOf(parts);
    }

    public String text() {
        var text = new StringBuilder();
        for (Inline part : parts) {
            if (part instanceof Inline.Run run) {
                text.append(run.text());
            }
        }
        return text.toString();
    }

    int weight() {
        int weight = PART_WEIGHT;
        for (Inline part : parts) {
            weight += PART_WEIGHT + (part instanceof Inline.Run run ? run.text().length() : 0);
        }
        return weight;
    }
}
