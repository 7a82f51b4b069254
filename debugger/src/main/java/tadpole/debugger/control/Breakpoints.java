package tadpole.debugger.control;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.vm.runtime.interpreter.Method;

/** The session's line breakpoints. They outlive a run, and are confined to the worker thread. */
public final class Breakpoints {
    private final SourceMap sources;
    private final Set<SourceLocation> locations = new HashSet<>();

    public Breakpoints(SourceMap sources) {
        this.sources = sources;
    }

    public void replace(SourceFile file, Collection<SourceLocation> replacements) {
        locations.removeIf(location -> location.file().equals(file));
        locations.addAll(replacements);
    }

    /**
     * The offsets at which a method comes onto a line with a breakpoint. Several statements in a row on one line are
     * one arrival, while the two ends of a {@code for} loop are two.
     */
    List<Integer> offsetsIn(Method method) {
        if (locations.isEmpty()) {
            return List.of();
        }
        List<Integer> offsets = new ArrayList<>();
        SourceLocation previous = null;
        for (SourceMap.Statement statement : sources.statementsOf(method)) {
            SourceLocation location = statement.location();
            if (!location.equals(previous) && locations.contains(location)) {
                offsets.add(statement.offset());
            }
            previous = location;
        }
        return offsets;
    }
}
