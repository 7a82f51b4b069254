package tadpole.debugger.breakpoints;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.source.SourceLocator;

/** Recognises the lines that only lead up to a statement: blanks, comments, headings and declarations of locals. */
final class LeadIn {
    private static final Pattern HARMLESS = Pattern.compile("^\\s*(#.*|local\\s[\\w\\s,]*;)|\\([^()]*\\)");
    private static final Pattern VALUE_OR_END = Pattern.compile("[;=}\"]");

    private LeadIn() {}

    /** Whether a line and all up to {@code end}, which is left out, are such. False if the file cannot be read. */
    static boolean spans(GameInfo game, SourceLocation line, int end) {
        Optional<Path> path = new SourceLocator(game, List.of()).find(line.file());
        try {
            return path.isPresent()
                    && masked(Files.readString(path.get(), StandardCharsets.ISO_8859_1))
                            .lines()
                            .limit(end - 1L)
                            .skip(Math.max(0, line.line() - 1))
                            .noneMatch(text -> VALUE_OR_END
                                    .matcher(HARMLESS.matcher(text).replaceAll(""))
                                    .find());
        } catch (IOException unreadable) {
            return false;
        }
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
                masked.append(c);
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
