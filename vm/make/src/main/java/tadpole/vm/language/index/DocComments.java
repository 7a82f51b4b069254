package tadpole.vm.language.index;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the comment that stands above a line. */
final class DocComments {
    private static final Pattern DECORATION = Pattern.compile("\\*+/$|^(?:/\\*+|//+|\\*+)\\.?");
    private static final Pattern RULE = Pattern.compile("[-=*\\s]*|tadpole:\\s*ignore.*");

    private DocComments() {}

    static String above(Document document, int line) {
        int last = line - 1;
        int first = last < 1 ? -1 : startOfComment(document, last);
        return first < 0
                ? ""
                : paragraphs(IntStream.rangeClosed(first, last)
                        .mapToObj(document::line)
                        .toList());
    }

    /** Negative unless the line ends a comment that has its lines to itself. */
    private static int startOfComment(Document document, int last) {
        int first = last;
        if (document.line(last).stripTrailing().endsWith("*/")) {
            while (first > 1 && !document.line(first).contains("/*")) {
                first--;
            }
            return document.line(first).stripLeading().startsWith("/*") ? first : -1;
        }
        while (document.line(first).stripLeading().startsWith("//")) {
            first--;
        }
        return first == last ? -1 : first + 1;
    }

    private static String paragraphs(List<String> comment) {
        var joined = new StringBuilder();
        String gap = "";
        for (String line : comment) {
            String words = DECORATION.matcher(line.strip()).replaceAll("").strip();
            if (RULE.matcher(words).matches()) {
                gap = "\n\n";
            } else {
                // The libraries begin a line with "*." to keep it from being joined to the one before.
                joined.append(gap.equals(" ") && line.strip().startsWith("*.") ? "\n" : gap)
                        .append(words);
                gap = " ";
            }
        }
        return joined.toString().strip();
    }
}
