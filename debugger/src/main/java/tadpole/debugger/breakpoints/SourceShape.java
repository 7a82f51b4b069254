package tadpole.debugger.breakpoints;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.debugger.source.SourceLocator;

/** Answers from a file's text what an image cannot, by telling only comments and strings from the rest. */
final class SourceShape {
    private static final Pattern HARMLESS = Pattern.compile("^\\s*(#.*|local\\s[\\w\\s,]*;)|\\([^()]*\\)");
    private static final Pattern VALUE_OR_END = Pattern.compile("[;=}\"]");

    /** Begins a masked line that a string runs on to. */
    private static final String CONTINUED = "'";

    private final List<String> lines;

    private SourceShape(List<String> lines) {
        this.lines = lines;
    }

    /** A file that cannot be read has no lines. */
    static SourceShape of(GameInfo game, SourceFile file) {
        Optional<Path> path = new SourceLocator(game, List.of()).find(file);
        try {
            String text = path.isPresent() ? Files.readString(path.get(), StandardCharsets.ISO_8859_1) : "";
            return new SourceShape(masked(text.replace("\r\n", "\n")).lines().toList());
        } catch (IOException unreadable) {
            return new SourceShape(List.of());
        }
    }

    boolean isMissing() {
        return lines.isEmpty();
    }

    /** Whether the lines before {@code end} only lead up to it: blanks, comments, headings and declarations of locals. */
    boolean leadsIn(int first, int end) {
        return end <= lines.size()
                && lines.subList(Math.max(0, first - 1), end - 1).stream().noneMatch(text -> VALUE_OR_END
                        .matcher(HARMLESS.matcher(text).replaceAll(""))
                        .find());
    }

    /** The line on which the string that runs on to a line begins, or else that line itself. */
    int startOfString(int line) {
        int start = line;
        while (start > 1 && start <= lines.size() && lines.get(start - 1).startsWith(CONTINUED)) {
            start--;
        }
        return start;
    }

    /** The text without its comments, and with a double quote for each character of a string. */
    private static String masked(String text) {
        StringBuilder masked = new StringBuilder(text.length());
        String closer = "";
        boolean isEscaped = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isInString = closer.equals("\"") || closer.equals("'");
            if (c == '\n' || c == '\r') {
                masked.append(c).append(isInString ? CONTINUED : "");
                closer = closer.equals("\n") ? "" : closer;
            } else if (!closer.isEmpty()) {
                masked.append(isInString ? '"' : ' ');
                if (!isEscaped && text.startsWith(closer, i)) {
                    i += closer.length() - 1;
                    closer = "";
                }
            } else if (text.startsWith("//", i) || text.startsWith("/*", i)) {
                closer = text.charAt(++i) == '/' ? "\n" : "*/";
            } else {
                closer = c == '"' || c == '\'' ? String.valueOf(c) : "";
                masked.append(closer.isEmpty() ? c : '"');
            }
            isEscaped = isInString && !isEscaped && c == '\\';
        }
        return masked.toString();
    }
}
