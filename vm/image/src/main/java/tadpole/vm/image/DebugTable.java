package tadpole.vm.image;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A method's statements and local variables. Scopes are numbered from 1, and 0 means none. */
public record DebugTable(List<Line> lines, List<Scope> scopes) {
    public static final DebugTable EMPTY = new DebugTable(List.of(), List.of());

    /** A statement, whose code runs from {@code offset} to the next line record. */
    public record Line(int offset, int source, int number, int scope) {}

    /** A block, covering the code from {@code start} to {@code end} inclusive. Images before TADS 3.1 give no range. */
    public record Scope(int parent, int start, int end, List<Variable> variables) {}

    /**
     * A parameter or local.
     *
     * @param slot its number among the parameters or locals
     * @param contextIndex 0, or where it lives in the closure context that local {@code slot} holds
     */
    public record Variable(String name, int slot, boolean parameter, int contextIndex) {}

    /** The statement that holds an offset, or null before the first one. */
    public @Nullable Line lineAt(int offset) {
        Line found = null;
        for (Line line : lines) {
            if (line.offset() > offset) {
                break;
            }
            found = line;
        }
        return found;
    }

    /** The innermost scope at an offset. */
    public int scopeAt(int offset) {
        int found = 0;
        for (int i = 1; i <= scopes.size(); i++) {
            Scope scope = scopes.get(i - 1);
            if (scope.start() <= offset && offset <= scope.end() && (found == 0 || chain(i).contains(found))) {
                found = i;
            }
        }
        Line line = found == 0 ? lineAt(offset) : null;
        return line == null ? found : line.scope();
    }

    /** What a scope can see, outermost first, without the variables that inner ones hide. */
    public List<Variable> visibleIn(int scope) {
        Map<String, Variable> visible = new LinkedHashMap<>();
        List<Integer> chain = chain(scope);
        for (int i = chain.size() - 1; i >= 0; i--) {
            for (Variable variable : scopes.get(chain.get(i) - 1).variables()) {
                visible.put(variable.name(), variable);
            }
        }
        return List.copyOf(visible.values());
    }

    /** The same variables as {@link #visibleIn}, in the order in which a program is shown them. */
    public List<Variable> innermostFirst(int scope) {
        Map<String, Variable> visible = new LinkedHashMap<>();
        for (int id : chain(scope)) {
            for (Variable variable : scopes.get(id - 1).variables()) {
                visible.putIfAbsent(variable.name(), variable);
            }
        }
        return List.copyOf(visible.values());
    }

    /** A scope and those around it. Bounded, since a damaged image could link them in a circle. */
    private List<Integer> chain(int scope) {
        List<Integer> chain = new ArrayList<>();
        for (int id = scope; id > 0 && id <= scopes.size() && chain.size() < scopes.size(); ) {
            chain.add(id);
            id = scopes.get(id - 1).parent();
        }
        return chain;
    }

    static List<Line> readLines(ByteReader in, RecordSizes sizes) {
        in.skip(sizes.debugHeader());
        List<Line> lines = new ArrayList<>();
        for (int left = in.uint16(); left > 0; left--) {
            ByteReader entry = in.slice(sizes.lineEntry());
            lines.add(new Line(entry.uint16(), entry.uint16(), entry.int32(), entry.uint16()));
        }
        return lines;
    }

    static DebugTable read(ByteReader in, RecordSizes sizes, Pool constants) {
        List<Line> lines = readLines(in, sizes);
        in.skip(2);
        List<Scope> scopes = new ArrayList<>();
        for (int left = in.uint16(); left > 0; left--) {
            ByteReader scope = in.fork();
            scope.skip(in.uint16());
            scopes.add(readScope(scope, sizes, constants));
        }
        return new DebugTable(lines, scopes);
    }

    private static Scope readScope(ByteReader in, RecordSizes sizes, Pool constants) {
        ByteReader header = in.slice(sizes.frameHeader());
        int parent = header.uint16();
        int count = header.uint16();
        boolean ranged = header.remaining() >= 4;
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            ByteReader entry = in.slice(sizes.localHeader());
            int slot = entry.uint16();
            int flags = entry.uint16();
            int contextIndex = (flags & 2) != 0 ? entry.uint16() : 0;
            String name = (flags & 4) != 0 ? constants.at(in.int32()).text() : in.text();
            variables.add(new Variable(name, slot, (flags & 1) != 0, contextIndex));
        }
        return new Scope(parent, ranged ? header.uint16() : 0, ranged ? header.uint16() : -1, variables);
    }
}
