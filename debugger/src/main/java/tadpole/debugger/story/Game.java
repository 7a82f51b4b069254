package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.control.Places;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.SingleCall;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.intrinsics.console.Entities;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Thrown;
import tadpole.vm.runtime.value.Value;

/**
 * Asks a game things by name. Whatever it lacks, or fails to answer, is {@link Value#EMPTY}. Methods run on trial, so this is
 * for use within {@link Vm#look}, and the objects that they make last as long as that.
 */
public final class Game {
    private static final Pattern MARKUP = Pattern.compile("<[^<>]*>|[\\x00-\\x08\\x0e-\\x1f]");

    private final InspectionTools tools;
    private final Vm vm;
    private final Names names;
    private boolean isSupposing;

    public Game(InspectionTools tools) {
        this.tools = tools;
        vm = tools.vm();
        names = vm.program().names();
    }

    public long symbol(String name) {
        return names.valueOf(name);
    }

    public boolean hasSymbol(long value) {
        return names.find(value) != null;
    }

    public static boolean holds(long value) {
        return value != Value.EMPTY && Value.isTruthy(value);
    }

    public boolean isKind(long value, String className) {
        return isKind(value, symbol(className));
    }

    public boolean isKind(long value, long kind) {
        TadsObject object = objectOf(value);
        return object != null && Value.isObject(kind) && (value == kind || object.inheritsFrom(vm.heap(), kind));
    }

    /** Every instance of a class. */
    public List<Long> instancesOf(String className) {
        List<Long> found = new ArrayList<>();
        long kind = symbol(className);
        for (int id = 1; id < vm.heap().limit(); id++) {
            if (vm.heap().withId(id) instanceof TadsObject object
                    && !object.isClass()
                    && object.inheritsFrom(vm.heap(), kind)) {
                found.add(object.value());
            }
        }
        return found;
    }

    private @Nullable TadsObject objectOf(long value) {
        return Value.isObject(value) ? vm.objectAs(value, TadsObject.class) : null;
    }

    private @Nullable Definition definition(long object, long property) {
        return Value.isObject(object) && Value.tag(property) == Value.PROPERTY
                ? vm.properties().find(vm.heap().get(object), Value.payload(property))
                : null;
    }

    boolean defines(long object, String property) {
        return definition(object, symbol(property)) != null;
    }

    public long ask(long object, String property, long... arguments) {
        long id = symbol(property);
        Definition found = definition(object, id);
        if (found == null) {
            // A proxy passes on what it does not define.
            boolean isProxy = Value.tag(id) == Value.PROPERTY && definition(object, symbol("propNotDefined")) != null;
            return isProxy ? onTrial(object, Value.payload(id), arguments) : Value.EMPTY;
        }
        return found.method() == null && Value.isData(found.value())
                ? found.value()
                : onTrial(object, Value.payload(id), arguments);
    }

    public long call(String function, long... arguments) {
        long pointer = symbol(function);
        return Value.tag(pointer) == Value.FUNCTION ? onTrial(pointer, 0, arguments) : Value.EMPTY;
    }

    private long onTrial(long target, int property, long[] arguments) {
        if (Arrays.stream(arguments).anyMatch(argument -> argument == Value.EMPTY)) {
            return Value.EMPTY;
        }
        SingleCall call = new SingleCall(target, property, arguments);
        if (isSupposing) {
            try {
                return vm.interpreter().runAside(call, true);
            } catch (Thrown | Fault failed) {
                return Value.EMPTY;
            }
        }
        try {
            return tools.evaluator().tryOut(call);
        } catch (DebugException unanswered) {
            return Value.EMPTY;
        }
    }

    /**
     * Runs some questions as one trial, so that each sees what those before it have changed. Null if the game ran too long
     * or asked for input, which ends them all. One such trial cannot hold another.
     */
    public <T> @Nullable T suppose(Supplier<@Nullable T> questions) {
        List<@Nullable T> answer = new ArrayList<>(1);
        isSupposing = true;
        try {
            tools.evaluator().tryOut(new NativeTask() {
                @Override
                public long step(Vm running, long result) {
                    answer.add(questions.get());
                    return Value.NIL;
                }
            });
            return answer.get(0);
        } catch (DebugException cutOff) {
            return null;
        } finally {
            isSupposing = false;
        }
    }

    /** Only within {@link #suppose}, which takes it back. */
    public void set(long object, String property, long value) {
        if (!isSupposing) {
            throw new IllegalStateException("Only a trial may change the game.");
        }
        TadsObject target = objectOf(object);
        long id = symbol(property);
        if (target != null && Value.tag(id) == Value.PROPERTY && value != Value.EMPTY) {
            target.setProperty(vm, Value.payload(id), value);
        }
    }

    /** A new instance of a class. */
    public long make(String className, long... arguments) {
        long kind = symbol(className);
        return Value.isObject(kind) ? onTrial(kind, SingleCall.NEW, arguments) : Value.EMPTY;
    }

    /** What an object has, or inherits, for a property, without running it: a plain value or code. */
    public long stored(long object, String property) {
        Definition found = definition(object, symbol(property));
        return found == null ? Value.EMPTY : found.value();
    }

    /** The decoded instructions of a method of the image. None for any other value. */
    long[] instructionsOf(long code) {
        return Value.tag(code) == Value.CODE ? vm.program().method(Value.payload(code)).instructions : new long[0];
    }

    /** Whether the definition that an object has, or inherits, is the author's. */
    public boolean isAuthored(long object, String property) {
        return isAuthors(placeOf(object, symbol(property)));
    }

    /** Null if the game has neither library. */
    public @Nullable Library library() {
        return Library.of(names);
    }

    /** An object's symbol, or else its class and number, as in {@code Room#123}. No two objects have the same. */
    public String reference(long object) {
        return tools.text().reference(object);
    }

    /** Empty unless the value is a list or a vector. */
    public List<Long> elements(long value) {
        long[] elements = Value.isReference(value) && objectOf(value) == null ? vm.elements(value) : null;
        return elements == null ? List.of() : Arrays.stream(elements).boxed().toList();
    }

    /** Empty unless the value is a lookup table. */
    List<Long> keysOf(long value) {
        LookupTable table = vm.objectAs(value, LookupTable.class);
        return table == null ? List.of() : Arrays.stream(table.keys()).boxed().toList();
    }

    /** Empty unless the value is a string. */
    public String string(long value) {
        return Value.isString(value) ? vm.string(value) : "";
    }

    /** A string as the player would read it, on one line. */
    public String prose(long value) {
        return Entities.decode(
                        MARKUP.matcher(string(value).replaceAll("</?q>", "\"")).replaceAll(""))
                .replaceAll("\\s+", " ")
                .strip();
    }

    public long newString(String text) {
        return vm.newString(text);
    }

    public long newList(List<String> words) {
        return vm.newList(words.stream().mapToLong(vm::newString).toArray());
    }

    /** The symbol of an object, or what stands for it if it has none. */
    public String name(long value) {
        return Value.isObject(value) ? tools.text().identity(value) : names.of(value);
    }

    /** The name of the nearest class of an object that has one, or its own. */
    public String className(long value) {
        TadsObject object = objectOf(value);
        if (object == null || names.find(value) != null) {
            return name(value);
        }
        return Arrays.stream(object.ancestors(vm.heap()))
                .filter(ancestor -> names.find(ancestor) != null)
                .mapToObj(names::of)
                .findFirst()
                .orElseGet(() -> name(value));
    }

    /** The name of an object's nearest class that is of some kind, past any mix-ins. */
    String kindName(long value, String className) {
        TadsObject object = objectOf(value);
        return object == null
                ? className
                : Arrays.stream(object.ancestors(vm.heap()))
                        .filter(ancestor -> names.find(ancestor) != null && isKind(ancestor, className))
                        .mapToObj(names::of)
                        .findFirst()
                        .orElse(className);
    }

    /** Such as {@code kettle.checkDobjTake}, or the name of a function. */
    public String title(Frame frame) {
        Frame.Context context = frame.context();
        return context.targetProperty() == Value.NIL
                ? tools.codeNames().of(frame.method().address())
                : name(context.self()) + "." + names.of(context.targetProperty());
    }

    public @Nullable SourceLocation placeOf(long object) {
        SourceSpan lines = Value.isObject(object) ? tools.sources().places().ofObject(Value.payload(object)) : null;
        return lines == null ? null : lines.start();
    }

    /** Where the definition that an object has, or inherits, is written. */
    public @Nullable SourceLocation placeOf(long object, long property) {
        Definition found = definition(object, property);
        if (found == null) {
            return null;
        }
        Places.Property written =
                tools.sources().places().ofProperty(Value.payload(found.definer()), Value.payload(property));
        return written == null ? placeOf(found.definer()) : written.lines().start();
    }

    /** The lines of an object's first definition, if they are known. */
    List<SourceSpan> linesOf(long object) {
        SourceSpan lines = Value.isObject(object) ? tools.sources().places().ofObject(Value.payload(object)) : null;
        return lines == null ? List.of() : List.of(lines);
    }

    /** The properties that the author wrote in an object and in its classes, even those that it overrides. */
    List<Places.Property> authorsPropertiesOf(long value) {
        TadsObject object = objectOf(value);
        Places places = tools.sources().places();
        List<Places.Property> found = new ArrayList<>();
        long[] ancestors = object == null ? new long[0] : object.ancestors(vm.heap());
        for (long layer : LongStream.concat(LongStream.of(value), Arrays.stream(ancestors))
                .distinct()
                .toArray()) {
            SourceSpan lines = places.ofLayer(Value.payload(layer));
            TadsObject definer = objectOf(layer);
            if (lines != null && definer != null && isAuthors(lines.start())) {
                Arrays.stream(definer.properties())
                        .mapToObj(property -> places.ofProperty(Value.payload(layer), property))
                        .filter(written ->
                                written != null && isAuthors(written.lines().start()))
                        .forEach(found::add);
            }
        }
        return found;
    }

    public boolean isAuthors(@Nullable SourceLocation place) {
        return place != null && !tools.sources().isLibrary(place.file());
    }
}
