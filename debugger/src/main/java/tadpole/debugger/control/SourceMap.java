package tadpole.debugger.control;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.SourceSpan;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.Image;
import tadpole.vm.image.MethodBody;
import tadpole.vm.image.Outline;
import tadpole.vm.image.SourceRecord;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Value;

/** Which source lines have code, which line a frame is on, and where things are defined. Any thread may ask. */
public final class SourceMap {
    /** As line records number them: a file appears once for every module that included it. */
    private final List<SourceFile> byIndex = new ArrayList<>();

    private final Lines executableLines;
    private final Image image;
    private final GameInfo game;
    private @Nullable Places places;

    /** By address. */
    private final Map<Integer, Span> spans = new HashMap<>();

    private final Map<Integer, List<Statement>> statements = new ConcurrentHashMap<>();

    /** Where a statement's code begins, and its line. */
    private record Statement(int offset, SourceLocation location) {}

    /** The lines that a method covers. */
    private record Span(int source, int first, int last, boolean isInOneFile) {}

    public SourceMap(Image image, Path imageFile) {
        this.image = image;
        Set<SourceFile> libraries = new HashSet<>();
        boolean knowsOwners = true;
        for (SourceRecord source : image.debug().sources()) {
            var file = new SourceFile(source.placeFrom(imageFile));
            byIndex.add(file);
            knowsOwners &= source.owner() != SourceRecord.Owner.UNKNOWN;
            if (source.owner() == SourceRecord.Owner.LIBRARY) {
                libraries.add(file);
            }
        }
        List<SourceFile> files = List.copyOf(new LinkedHashSet<>(byIndex));
        game = knowsOwners ? new GameInfo(imageFile, files, libraries) : new GameInfo(imageFile, files);
        List<SourceLocation> executable = new ArrayList<>();
        // The methods' own tables, not the image's list of lines, since it is their statements that can be trapped.
        for (int address : image.debug().methods()) {
            // Preinit drops the static initializers from the end of the pool, but not from the list.
            if (address < image.code().size()) {
                addMethod(address, image.methodAt(address).lines(), executable);
            }
        }
        executableLines = new Lines(executable);
    }

    private void addMethod(int address, List<DebugTable.Line> lines, List<SourceLocation> executable) {
        int first = Integer.MAX_VALUE;
        int last = 0;
        boolean isInOneFile = true;
        for (DebugTable.Line line : lines) {
            isInOneFile &= line.source() == lines.get(0).source();
            SourceLocation location = locationOf(line);
            if (location != null) {
                executable.add(location);
                first = Math.min(first, location.line());
                last = Math.max(last, location.line());
            }
        }
        if (last > 0) {
            spans.put(address, new Span(lines.get(0).source(), first, last, isInOneFile));
        }
    }

    /** The file that the image's records know by an index, if there is one. */
    public @Nullable SourceFile fileAt(int index) {
        return index < byIndex.size() ? byIndex.get(index) : null;
    }

    public List<SourceFile> files() {
        return game.sources();
    }

    public GameInfo game() {
        return game;
    }

    /** Whether a file is a library's, and not the author's own. */
    public boolean isLibrary(SourceFile file) {
        return game.libraryFiles().contains(file);
    }

    /** Where objects, properties and functions were written. It is read when first asked for, not as a session starts. */
    public synchronized Places places() {
        if (places == null) {
            places = readPlaces();
        }
        return places;
    }

    private Places readPlaces() {
        try {
            Outline recorded = image.debug().outline();
            return new Places(
                    recorded != null ? recorded : InferredOutline.of(image, this::linesOf),
                    recorded != null,
                    this::fileAt);
        } catch (FormatException damaged) {
            // The game itself may be sound, and its lines of code can still be debugged.
            return new Places(new Outline(List.of(), List.of(), List.of()), false, this::fileAt);
        }
    }

    private Outline.@Nullable Lines linesOf(int address) {
        Span span = spans.get(address);
        return span == null || !span.isInOneFile() ? null : new Outline.Lines(span.source(), span.first(), span.last());
    }

    public Set<Integer> linesWithCode(SourceFile file) {
        return Collections.unmodifiableSet(
                new TreeSet<>(executableLines.in(file).boxed().toList()));
    }

    /** The lines of each method whose code reaches around a line. An anonymous function is a method of its own. */
    public List<SourceSpan> methodsAround(SourceLocation line) {
        List<SourceSpan> found = new ArrayList<>();
        for (Span span : spans.values()) {
            if (span.first() <= line.line()
                    && line.line() <= span.last()
                    && line.file().equals(fileAt(span.source()))) {
                found.add(new SourceSpan(line.file(), span.first(), span.last()));
            }
        }
        return found;
    }

    public boolean hasCode(SourceLocation line) {
        return executableLines.contains(line);
    }

    /** The first line with code at or after a line, or else the file's last. Null if the file has no code. */
    public @Nullable SourceLocation nearestCode(SourceLocation location) {
        int next = executableLines.atOrAfter(location.file(), location.line());
        int line = next != Lines.NONE ? next : executableLines.atOrBefore(location.file(), location.line());
        return line == Lines.NONE ? null : new SourceLocation(location.file(), line);
    }

    /** The first line of the method at an address. */
    public @Nullable SourceLocation startOf(int address) {
        Span span = spans.get(address);
        return span == null ? null : locationOf(new DebugTable.Line(0, span.source(), span.first(), 0));
    }

    public boolean isWithin(Method method, Set<SourceFile> files) {
        SourceLocation start = files.isEmpty() ? null : startOf(method.address());
        return start != null && files.contains(start.file());
    }

    /** The line of the statement that begins at an offset, if one does. */
    public @Nullable SourceLocation statementAt(Method method, int offset) {
        for (Statement statement : statementsOf(method)) {
            if (statement.offset() == offset) {
                return statement.location();
            }
        }
        return null;
    }

    public boolean isAtStatement(Frame frame) {
        return frame.isAtStartOfInstruction() && statementAt(frame.method(), frame.offset()) != null;
    }

    public boolean isInPrologue(Frame frame) {
        return frame.offset() < entryOffset(frame.method());
    }

    /** Where a method's own statements begin, with its parameters ready. */
    public int entryOffset(Method method) {
        MethodBody body = method.body();
        List<DebugTable.Line> lines = method.debugTable().lines();
        if (body == null) {
            return 0;
        }
        int first = lines.isEmpty() ? body.firstInstruction() : lines.get(0).offset();
        boolean opensWithPrologue = lines.size() > 1
                && first == body.firstInstruction()
                && Prologue.spans(body, lines.get(1).offset());
        return opensWithPrologue ? lines.get(1).offset() : first;
    }

    /** The offset of the method's first statement on the nearest line with code, or -1 if it has none there. */
    public int offsetOf(Method method, SourceLocation location) {
        SourceLocation line = nearestCode(location);
        return line == null
                ? -1
                : arrivalsIn(method, new Lines(List.of(line))).keySet().stream()
                        .filter(method.decoded()::canReach)
                        .findFirst()
                        .orElse(-1);
    }

    /**
     * The offsets at which a method comes onto one of some lines, ascending. Several statements in a row on one line are
     * one arrival, unless a loop comes round to one of them.
     */
    public Map<Integer, SourceLocation> arrivalsIn(Method method, Lines lines) {
        Map<Integer, SourceLocation> arrivals = new TreeMap<>();
        Statement previous = null;
        for (Statement statement : mayReach(method, lines) ? statementsOf(method) : List.<Statement>of()) {
            if (lines.contains(statement.location())
                    && (previous == null
                            || !statement.location().equals(previous.location())
                            || method.decoded().hasLoopHead(previous.offset(), statement.offset())
                            || previous.offset() < entryOffset(method))) {
                int offset = Math.max(statement.offset(), entryOffset(method));
                // An anonymous function's first line belongs to the statement around it.
                if (offset == statement.offset() || !Prologue.isOfClosure(Objects.requireNonNull(method.body()))) {
                    arrivals.put(offset, statement.location());
                }
            }
            previous = statement;
        }
        return arrivals;
    }

    /** Spares reading the statements of the many methods that lie nowhere near the lines. */
    private boolean mayReach(Method method, Lines lines) {
        Span span = spans.get(method.address());
        if (lines.isEmpty() || span == null || !span.isInOneFile()) {
            return !lines.isEmpty();
        }
        int nearest = lines.atOrBefore(byIndex.get(span.source()), span.last());
        if (nearest == Lines.NONE) {
            return false;
        }
        // See corrected.
        int first = span.first();
        for (int address : method.decoded().functionPointers(0, Integer.MAX_VALUE)) {
            Span inner = spans.getOrDefault(address, span);
            first = inner.source() == span.source() ? Math.min(first, inner.first()) : first;
        }
        return nearest >= first;
    }

    private @Nullable SourceLocation locationOf(DebugTable.Line line) {
        return line.source() < byIndex.size() && line.number() > 0
                ? new SourceLocation(byIndex.get(line.source()), line.number())
                : null;
    }

    /** The code that sets up a method's variables comes before its first statement, and counts as part of it. */
    public @Nullable SourceLocation locationOf(Frame frame) {
        if (frame.standsForValue()) {
            Frame.Context context = frame.context();
            Places.Property written = places().ofProperty(
                            Value.payload(context.definingObject()), Value.payload(context.targetProperty()));
            return written == null ? null : written.lines().start();
        }
        return locationOf(frame.method(), frame.offset());
    }

    public @Nullable SourceLocation locationOf(Method method, int offset) {
        SourceLocation found = null;
        for (Statement statement : statementsOf(method)) {
            if (found == null || statement.offset() <= offset) {
                found = statement.location();
            }
        }
        return found;
    }

    /** In the order of their code. */
    private List<Statement> statementsOf(Method method) {
        return method.address() < 0
                ? List.of()
                : statements.computeIfAbsent(method.address(), address -> readStatements(method));
    }

    private List<Statement> readStatements(Method method) {
        List<DebugTable.Line> lines = method.debugTable().lines();
        List<Statement> found = new ArrayList<>(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            int end = i + 1 < lines.size() ? lines.get(i + 1).offset() : Integer.MAX_VALUE;
            SourceLocation location = locationOf(corrected(method, lines.get(i), end));
            if (location != null) {
                found.add(new Statement(lines.get(i).offset(), location));
            }
        }
        return found;
    }

    /**
     * t3make gives a statement that holds an anonymous function the line of that function's last statement. A breakpoint
     * there would also stop outside the function, so the statement is moved to where the function begins.
     */
    private DebugTable.Line corrected(Method method, DebugTable.Line line, int end) {
        int number = line.number();
        for (int address : method.decoded().functionPointers(line.offset(), end)) {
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
