package tadpole.debugger.control;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;

/** A set of source lines, in order within each file. */
public final class Lines {
    private final Map<SourceFile, NavigableSet<Integer>> byFile = new HashMap<>();

    static Lines of(SourceLocation location) {
        Lines lines = new Lines();
        lines.add(location);
        return lines;
    }

    public void add(SourceLocation location) {
        byFile.computeIfAbsent(location.file(), file -> new TreeSet<>()).add(location.line());
    }

    public void clear() {
        byFile.clear();
    }

    boolean isEmpty() {
        return byFile.isEmpty();
    }

    boolean contains(SourceLocation location) {
        return in(location.file()).contains(location.line());
    }

    /** The result must not be changed. */
    NavigableSet<Integer> in(SourceFile file) {
        return byFile.getOrDefault(file, Collections.emptyNavigableSet());
    }
}
