package tadpole.ui.document;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MeyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Compares two texts line by line. It can be slow on long texts that have little in common. */
public final class TextDiff {
    private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)");

    private TextDiff() {}

    /** The edits that turn one text into the other, in order, each with its place in the first text. */
    public static List<TextEdit> between(String before, String after) {
        List<String> lines = List.of(AFTER_LINE_END.split(before, -1));
        int[] starts = new int[lines.size() + 1];
        for (int i = 0; i < lines.size(); i++) {
            starts[i + 1] = starts[i] + lines.get(i).length();
        }
        List<String> wanted = List.of(AFTER_LINE_END.split(after, -1));
        List<TextEdit> edits = new ArrayList<>();
        for (AbstractDelta<String> delta : DiffUtils.diff(lines, wanted, new MeyersDiffWithLinearSpace<String>())
                .getDeltas()) {
            int line = delta.getSource().getPosition();
            var edit = new TextEdit(
                    starts[line],
                    starts[line + delta.getSource().size()],
                    String.join("", delta.getTarget().getLines()));
            // A changed line can come as a deletion beside an insertion.
            if (!edits.isEmpty() && edits.get(edits.size() - 1).end() == edit.start()) {
                edit = TextEdit.merge(List.of(edits.remove(edits.size() - 1), edit), before);
            }
            edits.add(edit);
        }
        return edits;
    }
}
