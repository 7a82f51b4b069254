package tadpole.vm.make.index;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tadpole.vm.compiler.source.SourceText;

/** Finds the comment that stands above a line. It keeps the lines of each file that it is asked about. */
final class DocComments {
    private static final Pattern DECORATION = Pattern.compile("\\*+/$|^(?:/\\*+|//+|\\*+)\\.?");
    private static final Pattern RULE = Pattern.compile("[-=*\\s]*");

    private final Map<SourceText, String[]> lines = new HashMap<>();

    String above(SourceText source, int line) {
        String[] text = lines.computeIfAbsent(source, key -> key.text().split("\n", -1));
        int last = Math.min(line - 2, text.length - 1);
        int first = last < 0 ? -1 : startOfComment(text, last);
        return first < 0 ? "" : paragraphs(Arrays.asList(text).subList(first, last + 1));
    }

    /** Negative unless the line ends a comment that has its lines to itself. */
    private static int startOfComment(String[] text, int last) {
        int first = last;
        if (text[last].stripTrailing().endsWith("*/")) {
            while (first > 0 && !text[first].contains("/*")) {
                first--;
            }
            return text[first].stripLeading().startsWith("/*") ? first : -1;
        }
        while (first >= 0 && text[first].stripLeading().startsWith("//")) {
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
