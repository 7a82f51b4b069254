package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.control.Places;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.Image;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** What the author's own files hold: their lines, their strings and other constants, and the properties that they use. */
final class AuthorsCode {

    /**
     * A string, and where it is written.
     *
     * @param object the object whose property holds it, or nil
     * @param isDisplayed whether it is in double quotes
     */
    record Literal(String text, SourceSpan lines, long object, String property, boolean isDisplayed) {}

    /** What is written on some lines. */
    record Contents(List<Integer> lines, List<String> words, List<Long> objects) {
        private Contents() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    /** A setting or a password, which could be typed into a command. */
    private static final Pattern TYPABLE = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} -]{0,23}");

    private final Map<SourceLocation, Integer> lineNumbers = new HashMap<>();
    private final Map<Integer, Map<Integer, Integer>> statements = new HashMap<>();
    private final Map<Long, Integer> displayedLines = new HashMap<>();
    private final Map<SourceFile, NavigableMap<Integer, Contents>> contents = new HashMap<>();
    private final List<Literal> literals = new ArrayList<>();
    private final SortedSet<Integer> objects = new TreeSet<>();
    private final BitSet assigned = new BitSet();
    private final BitSet read = new BitSet();
    private final Set<Long> cellsRead = new HashSet<>();

    /** Within {@code Vm.look}. Keeps nothing of the VM. */
    AuthorsCode(InspectionTools tools) {
        Vm vm = tools.vm();
        SourceMap sources = tools.sources();
        List<Places.Property> properties = sources.files().stream()
                .filter(file -> !sources.isLibrary(file))
                .flatMap(file -> sources.places().propertiesIn(file).stream())
                .toList();
        Map<Integer, Places.Property> owners = new HashMap<>();
        for (Places.Property property : properties) {
            TadsObject object = vm.heap().withId(property.object()) instanceof TadsObject found ? found : null;
            int slot = object == null ? -1 : object.slotOf(property.id());
            if (object != null && slot >= 0) {
                objects.add(property.object());
                long value = object.valueAt(slot);
                if (Value.tag(value) == Value.CODE) {
                    owners.put(Value.payload(value), property);
                } else {
                    readProperty(vm, property, value);
                }
            }
        }
        Image image = vm.program().image();
        for (int address : image.debug().methods()) {
            SourceLocation start = sources.startOf(address);
            if (start != null && !sources.isLibrary(start.file())) {
                Places.Property owner = owners.containsKey(address) ? owners.get(address) : around(start, properties);
                readMethod(tools, new Method(vm.program().method(address)), owner);
            }
        }
    }

    static long cell(int object, int property) {
        return (long) object << Character.SIZE | property;
    }

    /** The innermost property whose lines hold an anonymous function. */
    private static Places.@Nullable Property around(SourceLocation line, List<Places.Property> properties) {
        return properties.stream()
                .filter(property -> property.lines().contains(line))
                .max(Comparator.comparingInt(property -> property.lines().first()))
                .orElse(null);
    }

    private void readProperty(Vm vm, Places.Property property, long value) {
        boolean isDisplayed = Value.tag(value) == Value.SELF_PRINTING;
        if (isDisplayed) {
            displayedLines.put(
                    cell(property.object(), property.id()),
                    numberOf(property.lines().start()));
        }
        readConstant(
                vm,
                isDisplayed ? Value.of(Value.STRING, Value.payload(value)) : value,
                property.lines(),
                property,
                isDisplayed);
    }

    private void readMethod(InspectionTools tools, Method method, Places.@Nullable Property owner) {
        Map<Integer, Integer> lines = new TreeMap<>();
        for (DebugTable.Line line : method.debugTable().lines()) {
            SourceLocation location = tools.sources().statementAt(method, line.offset());
            if (location != null && !tools.sources().isLibrary(location.file())) {
                lines.put(line.offset(), numberOf(location));
            }
        }
        statements.put(method.address(), lines);
        long[] code = method.decoded().instructions;
        for (int index = 0; index < code.length; index++) {
            int op = Op.op(code[index]);
            SourceLocation line = op == Op.PUSH || op == Op.PROPERTY_OF_OBJECT
                    ? tools.sources().locationOf(method, method.decoded().offsetOf(index))
                    : null;
            if (line != null && op == Op.PUSH) {
                boolean isDisplayed = index + 1 < code.length && Op.op(code[index + 1]) == Op.SAY;
                SourceSpan span = new SourceSpan(line.file(), line.line(), line.line());
                readConstant(tools.vm(), Op.constant(code[index]), span, owner, isDisplayed);
            } else if (op == Op.SET_PROPERTY || op == Op.SET_PROPERTY_OF_SELF) {
                assigned.set(Op.small(code[index]));
            } else if (line != null) {
                at(line).objects().add(Value.ofObject(Op.large(code[index])));
                noteRead(Op.large(code[index]), Op.small(code[index]));
            } else if (op == Op.PROPERTY_OF_SELF && owner != null) {
                noteRead(owner.object(), Op.small(code[index]));
            }
        }
    }

    private void noteRead(int object, int property) {
        read.set(property);
        cellsRead.add(cell(object, property));
    }

    private void readConstant(
            Vm vm, long value, SourceSpan lines, Places.@Nullable Property owner, boolean isDisplayed) {
        if (Value.isList(value)) {
            for (long element : Objects.requireNonNull(vm.elements(value))) {
                readConstant(vm, element, lines, owner, false);
            }
        } else if (Value.isString(value)) {
            String text = vm.string(value);
            literals.add(new Literal(
                    text,
                    lines,
                    owner == null ? Value.NIL : Value.ofObject(owner.object()),
                    owner == null ? "" : vm.program().names().ofProperty(owner.id()),
                    isDisplayed));
            if (!isDisplayed && TYPABLE.matcher(text).matches()) {
                at(lines.start()).words().add(text.strip());
            }
        } else if (Value.isInt(value)) {
            at(lines.start()).words().add(String.valueOf(Value.payload(value)));
        } else if (Value.isObject(value)) {
            at(lines.start()).objects().add(value);
        }
    }

    private Contents at(SourceLocation line) {
        return contents.computeIfAbsent(line.file(), file -> new TreeMap<>())
                .computeIfAbsent(line.line(), number -> new Contents());
    }

    private int numberOf(SourceLocation line) {
        if (lineNumbers.putIfAbsent(line, lineNumbers.size()) == null) {
            at(line).lines().add(lineNumbers.size() - 1);
        }
        return lineNumbers.getOrDefault(line, 0);
    }

    int lineCount() {
        return lineNumbers.size();
    }

    boolean isAuthors(Method method) {
        return statements.containsKey(method.address());
    }

    /** The number that this gives the line of each of a method's statements, by the statement's offset. */
    Map<Integer, Integer> statementsOf(Method method) {
        return statements.getOrDefault(method.address(), Map.of());
    }

    /** The number of the line of a property that is a double-quoted string of the author's, or else -1. */
    int lineOfDisplayed(long definer, int property) {
        return displayedLines.getOrDefault(cell(Value.payload(definer), property), -1);
    }

    Contents within(List<SourceSpan> spans) {
        Contents all = new Contents();
        for (SourceSpan span : spans) {
            for (Contents line : contents.getOrDefault(span.file(), Collections.emptyNavigableMap())
                    .subMap(span.first(), true, span.last(), true)
                    .values()) {
                all.lines().addAll(line.lines());
                all.words().addAll(line.words());
                all.objects().addAll(line.objects());
            }
        }
        return all;
    }

    List<Literal> literals() {
        return literals;
    }

    /** The IDs of the objects in which the author has written a property. */
    SortedSet<Integer> objects() {
        return objects;
    }

    /** False if the author's code {@link #uses} a property of no object. */
    boolean mayUse(int property) {
        return assigned.get(property) || read.get(property);
    }

    /** Whether the author's code assigns a property of any object, or reads it of this one. */
    boolean uses(int object, int property) {
        return assigned.get(property) || cellsRead.contains(cell(object, property));
    }
}
