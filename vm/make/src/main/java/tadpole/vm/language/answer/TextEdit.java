package tadpole.vm.language.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts a text, whose lines end in {@code \n}, in place of a span. The edits of one list never overlap. */
public record TextEdit(Span span, String text) {
    /** The result of some edits to one file. Their spans all refer to the text as it was before any of them. */
    public static String apply(String original, List<TextEdit> edits) {
        List<Integer> lineStarts = new ArrayList<>(List.of(0));
        for (int end = original.indexOf('\n'); end >= 0; end = original.indexOf('\n', end + 1)) {
            lineStarts.add(end + 1);
        }
        var result = new StringBuilder();
        int copied = 0;
        for (TextEdit edit : edits.stream()
                .sorted(Comparator.comparing(TextEdit::span, Span.ORDER))
                .toList()) {
            Span span = edit.span();
            result.append(original, copied, lineStarts.get(span.line() - 1) + span.column() - 1)
                    .append(edit.text());
            copied = lineStarts.get(span.endLine() - 1) + span.endColumn() - 1;
        }
        return result.append(original, copied, original.length()).toString();
    }
}
