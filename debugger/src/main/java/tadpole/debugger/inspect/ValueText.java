package tadpole.debugger.inspect;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.intrinsics.reflection.FrameDescriptor;
import tadpole.vm.runtime.value.Value;

/** Writes a value on one line, as source code where it can. */
public final class ValueText {
    /** Long enough to edit any ordinary message in place. */
    private static final int FULL_STRING = 10_000;

    private static final int BRIEF_STRING = 40;
    private static final int FULL_ELEMENTS = 20;
    private static final int BRIEF_ELEMENTS = 4;
    private static final int DEEPEST_NESTING = 2;

    /** The characters that a TADS string writes with a backslash, and the letter for each. */
    private static final String ESCAPED = "\\\n\r\t\013\017\016\025";

    private static final String ESCAPES = "\\nrtb^v ";

    private final Vm vm;
    private final Names names;
    private final CodeNames codeNames;
    private final ObjectNames objectNames;

    public ValueText(Vm vm, CodeNames codeNames) {
        this.vm = vm;
        this.names = vm.program().names();
        this.codeNames = codeNames;
        objectNames = codeNames.objectNames;
    }

    public String full(long value) {
        return write(value, 0);
    }

    /** For a value among others, as in an argument list. */
    public String brief(long value) {
        return write(value, 1);
    }

    /** As a message would embed it. */
    public String unquoted(long value) {
        return Value.isString(value) ? vm.string(value) : full(value);
    }

    /** A sentence on a property that has just changed. An old value of {@link Value#EMPTY} was inherited, or none. */
    public String ofWrite(long object, int property, long oldValue, String how) {
        Definition now = vm.properties().find(vm.heap().get(object), property);
        return identity(object) + "." + names.ofProperty(property) + " was " + how
                + (oldValue == Value.EMPTY ? "" : " from " + brief(oldValue))
                + " to " + brief(now == null ? Value.NIL : now.value());
    }

    private String write(long value, int nesting) {
        int payload = Value.payload(value);
        int longest = nesting == 0 ? FULL_STRING : BRIEF_STRING;
        return switch (Value.tag(value)) {
            case Value.NIL_TAG -> "nil";
            case Value.TRUE_TAG -> "true";
            case Value.INTEGER -> Integer.toString(payload);
            case Value.PROPERTY -> "&" + names.of(value);
            case Value.ENUM, Value.BUILTIN -> names.of(value);
            case Value.FUNCTION -> codeNames.of(payload);
            case Value.STRING -> quote(vm.string(value), '\'', longest);
            case Value.SELF_PRINTING -> quote(vm.string(Value.of(Value.STRING, payload)), '"', longest);
            case Value.CODE, Value.OBJECT_METHOD, Value.BUILTIN_METHOD -> "(method)";
            case Value.LIST, Value.OBJECT -> object(vm.heap().get(value), nesting, longest);
            default -> "(not yet set)";
        };
    }

    private String object(HeapObject object, int nesting, int longest) {
        String name = names.find(object.value());
        if (name != null) {
            return name;
        } else if (vm.isFunction(object.value())) {
            return codeNames.of(vm.methodOf(object.value()).address());
        } else if (object instanceof ListObject list) {
            return elements(list.size(), list::get, nesting);
        } else if (object instanceof VectorObject vector) {
            return "Vector " + elements(vector.size(), vector::get, nesting);
        } else if (object instanceof LookupTable table) {
            return type(object.value()) + " (" + table.size() + (table.size() == 1 ? " entry)" : " entries)");
        } else if (object instanceof FrameDescriptor descriptor) {
            String state = descriptor.reference(vm).isActive() ? "live" : "snapshot";
            return state + " frame of "
                    + codeNames.of(descriptor.frame(vm).method().address());
        }
        return switch (object.intrinsicClass()) {
            case BIG_NUMBER -> ownText(object);
            case STRING_BUFFER, REX_PATTERN, FILE_NAME, DATE, TIME_ZONE ->
                type(object.value()) + " " + quote(ownText(object), '\'', longest);
            default -> identity(object.value());
        };
    }

    /** An intrinsic class may ask the host, or make objects, to write itself. */
    String ownText(HeapObject object) {
        return vm.look(() -> String.valueOf(object.toText(vm)));
    }

    /** What an author calls an object: its symbol, or else its class and its name, as in {@code Key 'brass key'}. */
    public String identity(long object) {
        return objectNames.of(object);
    }

    /** What a breakpoint can call an object: its symbol, or else its class and number, as in {@code Key#123}. */
    public String reference(long object) {
        return objectNames.reference(object);
    }

    @Nullable
    String label(TadsObject object) {
        return objectNames.label(object);
    }

    private String elements(int size, IntToLongFunction element, int nesting) {
        int shown = Math.min(size, nesting == 0 ? FULL_ELEMENTS : nesting <= DEEPEST_NESTING ? BRIEF_ELEMENTS : 0);
        StringJoiner joined = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < shown; i++) {
            joined.add(write(element.applyAsLong(i), nesting + 1));
        }
        return (shown < size ? joined.add("…") : joined).toString();
    }

    String type(long value) {
        return switch (Value.tag(value)) {
            case Value.NIL_TAG -> "nil";
            case Value.TRUE_TAG -> "true";
            case Value.INTEGER -> "integer";
            case Value.PROPERTY -> "property";
            case Value.ENUM -> "enum";
            case Value.FUNCTION, Value.BUILTIN -> "function";
            case Value.STRING -> "string";
            case Value.LIST -> "list";
            case Value.SELF_PRINTING -> "text";
            case Value.CODE, Value.OBJECT_METHOD, Value.BUILTIN_METHOD -> "method";
            case Value.OBJECT ->
                vm.isFunction(value)
                        ? "function"
                        : objectNames.nearestClass(vm.heap().get(value));
            default -> "";
        };
    }

    static String quote(String text, char delimiter, int longest) {
        StringBuilder quoted = new StringBuilder().append(delimiter);
        for (int i = 0; i < Math.min(text.length(), longest); i++) {
            char next = text.charAt(i);
            int escape = ESCAPED.indexOf(next);
            if (escape >= 0 || next == delimiter) {
                quoted.append('\\').append(escape >= 0 ? ESCAPES.charAt(escape) : next);
            } else if (Character.isISOControl(next)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) next));
            } else {
                quoted.append(next);
            }
        }
        // A shortened string is left unclosed, so that it cannot be assigned back by mistake.
        return quoted.append(text.length() > longest ? '…' : delimiter).toString();
    }
}
