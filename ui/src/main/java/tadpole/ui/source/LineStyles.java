package tadpole.ui.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;

/** Gives whole lines their styles: the game's position, and being folded or hidden. Lines count from 0. */
final class LineStyles {
    private static final List<String> HIDDEN = List.of("collapse");

    private final CodeArea area;
    private final Folds folds;
    private boolean anyHasStyle;

    LineStyles(CodeArea area, Folds folds) {
        this.area = area;
        this.folds = folds;
    }

    void apply(Map<Integer, LineMarks.Position> positions) {
        boolean hadStyles = anyHasStyle;
        anyHasStyle = !positions.isEmpty() || !folds.all().isEmpty();
        if (!hadStyles && !anyHasStyle) {
            return;
        }
        // Splitting a line copies its style, so any line may have one.
        List<List<String>> wanted = new ArrayList<>();
        while (wanted.size() < area.getParagraphs().size()) {
            int line = wanted.size();
            List<String> style = new ArrayList<>(folds.isFolded(line) ? List.of("folded") : List.of());
            if (positions.containsKey(line)) {
                style.add(positions.get(line).styleClass());
            }
            wanted.add(style);
            folds.linesOf(line).skip(1).forEach(under -> wanted.add(HIDDEN));
        }
        for (int line = 0; line < area.getParagraphs().size(); line++) {
            int last = line;
            while (last < area.getParagraphs().size() && differs(last, wanted)) {
                last++;
            }
            if (last - line > 2) {
                restyle(line, last - 1, wanted);
            }
            for (; line < last; line++) {
                if (differs(line, wanted)) {
                    area.setParagraphStyle(line, wanted.get(line));
                }
            }
        }
    }

    /** Has the area forget how wide each line was, which it does only for lines that change. Then {@link #apply}. */
    void renew() {
        int count = area.getParagraphs().size();
        restyle(0, count - 1, Collections.nCopies(count, List.of("renewed")));
        anyHasStyle = true;
    }

    private boolean differs(int line, List<List<String>> wanted) {
        return !wanted.get(line).equals(List.copyOf(area.getParagraph(line).getParagraphStyle()));
    }

    /** One change for many lines is far quicker than one each, but may leave the first and the last as they were. */
    private void restyle(int first, int last, List<List<String>> wanted) {
        var lines = new ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>>(
                area.getSegOps(), List.of());
        for (int line = first; line <= last; line++) {
            lines.addParagraph(area.getParagraph(line).getStyledSegments(), wanted.get(line));
        }
        area.getContent()
                .replace(
                        area.getAbsolutePosition(first, 0),
                        area.getAbsolutePosition(last, area.getParagraphLength(last)),
                        lines.build());
    }
}
