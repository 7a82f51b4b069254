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

/** Which source lines have code, and which line a frame is on. Immutable, so any thread may ask. */
public final class SourceMap {
    /** As line records number them: a file appears once for every module that included it. */
    private final List<SourceFile> byIndex = new ArrayList<>();

    private final Map<SourceFile, NavigableSet<Integer>> executableLines = new HashMap<>();

    public SourceMap(Image image) {
        for (SourceRecord source : image.debug().sources()) {
            byIndex.add(new SourceFile(source.path()));
        }
        // The methods' own tables, not the image's list of lines, since it is their statements that can be trapped.
        for (int address : image.debug().methods()) {
            // Preinit drops the static initializers from the end of the pool, but not from the list.
            if (address < image.code().size()) {
                for (DebugTable.Line line : image.methodAt(address).debugTable().lines()) {
                    SourceLocation location = locationOf(line);
                    if (location != null) {
                        executableLines
                                .computeIfAbsent(location.file(), file -> new TreeSet<>())
                                .add(location.line());
                    }
                }
            }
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

    public @Nullable SourceLocation locationOf(DebugTable.Line line) {
        return line.source() < byIndex.size() && line.number() > 0
                ? new SourceLocation(byIndex.get(line.source()), line.number())
                : null;
    }

    /** The code that sets up a method's variables comes before its first statement, and counts as part of it. */
    public @Nullable SourceLocation locationOf(Frame frame) {
        DebugTable table = frame.method().debugTable();
        DebugTable.Line line = table.lineAt(frame.offset());
        if (line != null) {
            return locationOf(line);
        }
        return table.lines().isEmpty() ? null : locationOf(table.lines().get(0));
    }
}
