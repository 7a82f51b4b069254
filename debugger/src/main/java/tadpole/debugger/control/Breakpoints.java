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
     * one arrival, unless a loop comes round to one of them.
     */
    List<Integer> offsetsIn(Method method) {
        if (locations.isEmpty()) {
            return List.of();
        }
        List<Integer> offsets = new ArrayList<>();
        SourceMap.Statement previous = null;
        for (SourceMap.Statement statement : sources.statementsOf(method)) {
            SourceLocation location = statement.location();
            boolean arrives = previous == null
                    || !location.equals(previous.location())
                    || method.hasLoopHead(previous.offset(), statement.offset());
            if (arrives && locations.contains(location)) {
                offsets.add(statement.offset());
            }
            previous = statement;
        }
        return offsets;
    }
}
