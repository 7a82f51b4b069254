package tadpole.debugger.explore;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;

/** The text of source files, read as they are needed. One that cannot be read has no lines. Any thread may ask. */
final class SourceLines {
    private final Map<SourceFile, List<String>> files = new ConcurrentHashMap<>();

    private List<String> of(SourceFile file) {
        return files.computeIfAbsent(file, SourceLines::read);
    }

    /** Every byte is a character, since only ASCII is looked for and the rest need only compare equal. */
    private static List<String> read(SourceFile file) {
        try {
            return Files.readAllLines(Path.of(file.recordedPath()), StandardCharsets.ISO_8859_1).stream()
                    .map(String::strip)
                    .toList();
        } catch (IOException | InvalidPathException unreadable) {
            return List.of();
        }
    }

    /** Names a line by its text, and by how many before it have the same, so that the name outlasts edits elsewhere. */
    String fingerprint(@Nullable SourceLocation line) {
        if (line == null) {
            return "";
        }
        List<String> lines = of(line.file());
        if (line.line() > lines.size()) {
            return line.toString();
        }
        String text = lines.get(line.line() - 1);
        return line.file().fileName() + " " + Collections.frequency(lines.subList(0, line.line()), text) + " " + text;
    }

    /** The line of a string that has some words on it. The image knows only where the string's statement begins. */
    SourceLocation lineWith(String words, AuthorsCode.Literal literal) {
        List<String> lines = of(literal.lines().file());
        Pattern wanted = Pattern.compile(
                "(?i)(?<!\\p{Alpha})" + Pattern.quote(words) + (words.matches(".*\\p{Alpha}") ? "(?!\\p{Alpha})" : ""));
        int last = Math.max(
                literal.lines().last(), literal.lines().first() + literal.text().length() / 20);
        for (int line = literal.lines().first(); line <= Math.min(last, lines.size()); line++) {
            if (wanted.matcher(lines.get(line - 1)).find()) {
                return new SourceLocation(literal.lines().file(), line);
            }
        }
        return literal.lines().start();
    }
}
