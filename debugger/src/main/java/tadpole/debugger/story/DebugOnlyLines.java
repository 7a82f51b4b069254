package tadpole.debugger.story;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;

/** The lines under {@code #ifdef __DEBUG}, which no player's copy of a game has. A file that cannot be read has none. */
public final class DebugOnlyLines {
    private static final Pattern DIRECTIVE = Pattern.compile("\\s*#\\s*(ifdef|ifndef|if|elif|else|endif)\\b(.*)");
    private static final Pattern FOR_DEBUGGING = Pattern.compile("\\s*(defined\\s*\\(?\\s*)?__DEBUG\\b[^|]*");

    /** A conditional in progress, by whether its present branch and its {@code #else} are for debugging only. */
    private record Branch(boolean isForDebugging, boolean elseIsForDebugging) {}

    private final Map<SourceFile, BitSet> byFile = new HashMap<>();

    public boolean contains(@Nullable SourceLocation place) {
        return place != null
                && byFile.computeIfAbsent(place.file(), DebugOnlyLines::read).get(place.line());
    }

    private static BitSet read(SourceFile file) {
        try {
            return within(Files.readAllLines(Path.of(file.recordedPath()), StandardCharsets.ISO_8859_1));
        } catch (IOException | InvalidPathException unreadable) {
            return new BitSet();
        }
    }

    static BitSet within(List<String> lines) {
        BitSet found = new BitSet();
        Deque<Branch> open = new ArrayDeque<>();
        for (int index = 0; index < lines.size(); index++) {
            Matcher directive = DIRECTIVE.matcher(lines.get(index));
            if (directive.matches()) {
                follow(
                        directive.group(1),
                        FOR_DEBUGGING.matcher(directive.group(2)).matches(),
                        open);
            } else if (open.stream().anyMatch(Branch::isForDebugging)) {
                found.set(index + 1);
            }
        }
        return found;
    }

    private static void follow(String directive, boolean testsDebug, Deque<Branch> open) {
        Branch ended = directive.startsWith("if") ? null : open.poll();
        switch (directive) {
            case "ifndef" -> open.push(new Branch(false, testsDebug));
            case "else" -> open.push(new Branch(ended != null && ended.elseIsForDebugging(), false));
            case "endif" -> {}
            default -> open.push(new Branch(testsDebug, false));
        }
    }
}
