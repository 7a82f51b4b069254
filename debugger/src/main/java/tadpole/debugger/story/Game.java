package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.control.Places;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.SingleCall;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.console.Entities;
import tadpole.vm.runtime.value.Value;

/**
 * Asks a game things by name. Whatever it lacks, or fails to answer, is {@link Value#EMPTY}. Methods run on trial, so this is
 * for use within {@link Vm#look}, and the objects that they make last as long as that.
 */
final class Game {
    private static final Pattern MARKUP = Pattern.compile("<[^<>]*>|[\\x00-\\x08\\x0e-\\x1f]");

    private final InspectionTools tools;
    private final Vm vm;
    private final Names names;

    Game(InspectionTools tools) {
        this.tools = tools;
        vm = tools.vm();
        names = vm.program().names();
    }

    long symbol(String name) {
        return names.valueOf(name);
    }

    boolean hasSymbol(long value) {
        return names.find(value) != null;
    }

    static boolean holds(long value) {
        return value != Value.EMPTY && Value.isTruthy(value);
    }

    boolean isKind(long value, String className) {
        long kind = symbol(className);
        TadsObject object = objectOf(value);
        return object != null && Value.isObject(kind) && (value == kind || object.inheritsFrom(vm.heap(), kind));
    }

    /** Every instance of a class. */
    List<Long> instancesOf(String className) {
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

    long ask(long object, String property, long... arguments) {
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

    long call(String function, long... arguments) {
        long pointer = symbol(function);
        return Value.tag(pointer) == Value.FUNCTION ? onTrial(pointer, 0, arguments) : Value.EMPTY;
    }

    private long onTrial(long target, int property, long[] arguments) {
        if (Arrays.stream(arguments).anyMatch(argument -> argument == Value.EMPTY)) {
            return Value.EMPTY;
        }
        try {
            return tools.evaluator().tryOut(new SingleCall(target, property, arguments));
        } catch (DebugException unanswered) {
            return Value.EMPTY;
        }
    }

    /** Empty unless the value is a list or a vector. */
    List<Long> elements(long value) {
        long[] elements = Value.isReference(value) && objectOf(value) == null ? vm.elements(value) : null;
        return elements == null ? List.of() : Arrays.stream(elements).boxed().toList();
    }

    /** Empty unless the value is a string. */
    String string(long value) {
        return Value.isString(value) ? vm.string(value) : "";
    }

    /** A string as the player would read it, on one line. */
    String prose(long value) {
        return Entities.decode(
                        MARKUP.matcher(string(value).replaceAll("</?q>", "\"")).replaceAll(""))
                .replaceAll("\\s+", " ")
                .strip();
    }

    long newString(String text) {
        return vm.newString(text);
    }

    long newList(List<String> words) {
        return vm.newList(words.stream().mapToLong(vm::newString).toArray());
    }

    /** The symbol of an object, or what stands for it if it has none. */
    String name(long value) {
        return Value.isObject(value) ? tools.text().identity(value) : names.of(value);
    }

    /** The name of the nearest class of an object that has one, or its own. */
    String className(long value) {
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

    /** Such as {@code kettle.checkDobjTake}, or the name of a function. */
    String title(Frame frame) {
        Frame.Context context = frame.context();
        return context.targetProperty() == Value.NIL
                ? tools.codeNames().of(frame.method().address())
                : name(context.self()) + "." + names.of(context.targetProperty());
    }

    @Nullable
    SourceLocation placeOf(long object) {
        SourceSpan lines = Value.isObject(object) ? tools.sources().places().ofObject(Value.payload(object)) : null;
        return lines == null ? null : lines.start();
    }

    /** Where the definition that an object has, or inherits, is written. */
    @Nullable
    SourceLocation placeOf(long object, long property) {
        Definition found = definition(object, property);
        if (found == null) {
            return null;
        }
        Places.Property written =
                tools.sources().places().ofProperty(Value.payload(found.definer()), Value.payload(property));
        return written == null ? placeOf(found.definer()) : written.lines().start();
    }

    boolean isAuthors(@Nullable SourceLocation place) {
        return place != null && !tools.sources().isLibrary(place.file());
    }
}
