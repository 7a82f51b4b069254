package tadpole.debugger.control;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;

/** A fixed set of source lines. A game has tens of thousands, all gathered before it can start, so they are kept in arrays. */
public final class Lines {
    /** In place of a line's number. */
    static final int NONE = 0;

    private static final int[] NO_LINES = {};

    /** Ascending, perhaps with repeats. */
    private final Map<SourceFile, int[]> byFile = new HashMap<>();

    public Lines(Collection<SourceLocation> locations) {
        Map<SourceFile, IntStream.Builder> gathered = new HashMap<>();
        for (SourceLocation location : locations) {
            gathered.computeIfAbsent(location.file(), file -> IntStream.builder())
                    .add(location.line());
        }
        gathered.forEach(
                (file, lines) -> byFile.put(file, lines.build().sorted().toArray()));
    }

    boolean isEmpty() {
        return byFile.isEmpty();
    }

    boolean contains(SourceLocation location) {
        return Arrays.binarySearch(linesOf(location.file()), location.line()) >= 0;
    }

    IntStream in(SourceFile file) {
        return Arrays.stream(linesOf(file));
    }

    int atOrAfter(SourceFile file, int line) {
        int[] lines = linesOf(file);
        int found = Arrays.binarySearch(lines, line);
        return found >= 0 ? line : ~found < lines.length ? lines[~found] : NONE;
    }

    int atOrBefore(SourceFile file, int line) {
        int[] lines = linesOf(file);
        int found = Arrays.binarySearch(lines, line);
        return found >= 0 ? line : ~found > 0 ? lines[~found - 1] : NONE;
    }

    private int[] linesOf(SourceFile file) {
        return byFile.getOrDefault(file, NO_LINES);
    }
}
