package tadpole.debugger.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Breakpoint;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.Image;
import tadpole.vm.image.SourceRecord;
import tadpole.vm.runtime.interpreter.Frame;
import tadpole.vm.runtime.interpreter.Method;

/** Which source lines have code, and which line a frame is on. Immutable, so any thread may ask. */
public final class SourceMap {
    /** As line records number them: a file appears once for every module that included it. */
    private final List<SourceFile> byIndex = new ArrayList<>();

    private final Map<SourceFile, NavigableSet<Integer>> executableLines = new HashMap<>();

    /** By address. */
    private final Map<Integer, Span> spans = new HashMap<>();

    /** Where a statement's code begins, and its line. */
    record Statement(int offset, SourceLocation location) {}

    /** The lines that a method covers. */
    private record Span(int source, int first, int last) {}

    public SourceMap(Image image) {
        for (SourceRecord source : image.debug().sources()) {
            byIndex.add(new SourceFile(source.path()));
        }
        // The methods' own tables, not the image's list of lines, since it is their statements that can be trapped.
        for (int address : image.debug().methods()) {
            // Preinit drops the static initializers from the end of the pool, but not from the list.
            if (address < image.code().size()) {
                addMethod(address, image.methodAt(address).debugTable().lines());
            }
        }
    }

    private void addMethod(int address, List<DebugTable.Line> lines) {
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (DebugTable.Line line : lines) {
            SourceLocation location = locationOf(line);
            if (location != null) {
                executableLines
                        .computeIfAbsent(location.file(), file -> new TreeSet<>())
                        .add(location.line());
                first = Math.min(first, location.line());
                last = Math.max(last, location.line());
            }
        }
        if (last > 0) {
            spans.put(address, new Span(lines.get(0).source(), first, last));
        }
    }

    public List<SourceFile> files() {
        return List.copyOf(new LinkedHashSet<>(byIndex));
    }

    /** Moves to the first line with code at or after the requested one, or else to the file's last. */
    public Breakpoint resolve(SourceFile file, int line) {
        NavigableSet<Integer> lines = executableLines.get(file);
        if (lines == null) {
            return new Breakpoint(new SourceLocation(file, line), false);
        }
        Integer next = lines.ceiling(line);
        return new Breakpoint(new SourceLocation(file, next != null ? next : lines.last()), true);
    }

    private @Nullable SourceLocation locationOf(DebugTable.Line line) {
        return line.source() < byIndex.size() && line.number() > 0
                ? new SourceLocation(byIndex.get(line.source()), line.number())
                : null;
    }

    /** The code that sets up a method's variables comes before its first statement, and counts as part of it. */
    public @Nullable SourceLocation locationOf(Frame frame) {
        SourceLocation found = null;
        for (Statement statement : statementsOf(frame.method())) {
            if (found == null || statement.offset() <= frame.offset()) {
                found = statement.location();
            }
        }
        return found;
    }

    /** In the order of their code. */
    List<Statement> statementsOf(Method method) {
        List<DebugTable.Line> lines = method.debugTable().lines();
        List<Statement> statements = new ArrayList<>(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            int end = i + 1 < lines.size() ? lines.get(i + 1).offset() : Integer.MAX_VALUE;
            SourceLocation location = locationOf(corrected(method, lines.get(i), end));
            if (location != null) {
                statements.add(new Statement(lines.get(i).offset(), location));
            }
        }
        return statements;
    }

    /**
     * t3make gives a statement that holds an anonymous function the line of that function's last statement. A breakpoint
     * there would also stop outside the function, so the statement is moved to where the function begins.
     */
    private DebugTable.Line corrected(Method method, DebugTable.Line line, int end) {
        int number = line.number();
        for (int address : method.functionPointers(line.offset(), end)) {
            Span span = spans.get(address);
            if (span != null
                    && span.source() == line.source()
                    && span.first() < number
                    && line.number() <= span.last()) {
                number = span.first();
            }
        }
        return new DebugTable.Line(line.offset(), line.source(), number, line.scope());
    }
}
