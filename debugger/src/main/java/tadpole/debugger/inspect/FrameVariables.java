package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.VariableView.Kind;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.intrinsics.reflection.FrameDescriptor;
import tadpole.vm.runtime.value.Value;

/** Lists what a frame holds. */
final class FrameVariables {
    /** Tables list variables in hash order; slots are handed out in the order of declaration. */
    private static final Comparator<DebugTable.Variable> DECLARATION_ORDER = Comparator.comparing(
                    (DebugTable.Variable variable) -> !variable.parameter())
            .thenComparingInt(DebugTable.Variable::slot)
            .thenComparingInt(DebugTable.Variable::contextIndex);

    private FrameVariables() {}

    static List<Place> of(Vm vm, Frame frame) {
        DebugTable table = frame.method().debugTable();
        List<DebugTable.Variable> variables = table.visibleIn(table.scopeAt(frame.offset()));
        List<Place> places = new ArrayList<>();
        if (variables.isEmpty()
                || (frame.method().arity().varargs()
                        && !frame.method().decoded().listsItsArguments())) {
            int named = variables.isEmpty() ? 0 : frame.method().arity().required();
            for (int i = named; i < frame.arguments().length; i++) {
                int index = i;
                places.add(Place.of(
                        Kind.ARGUMENT,
                        "argument " + (i + 1),
                        () -> frame.arguments()[index],
                        frame.isNative() ? null : value -> frame.setArgument(index, value),
                        new Storage.InFrame(frame.method(), frame.depth(), ~index)));
            }
        }
        places.addAll(0, declared(vm, frame, variables, (variable, value) -> frame.set(vm, variable, value)));
        for (String name : frame.namedArguments().keySet()) {
            places.add(Place.of(
                    Kind.NAMED_ARGUMENT,
                    name,
                    () -> frame.namedArguments().getOrDefault(name, Value.NIL),
                    value -> frame.setNamedArgument(name, value),
                    null));
        }
        addContext(places, frame.context());
        places.sort(Comparator.comparing(Place::kind));
        return places;
    }

    /** A StackFrameDesc that the game holds, live or not. */
    static List<Place> of(Vm vm, FrameDescriptor descriptor) {
        long id = descriptor.value();
        Frame frame = descriptor.frame(vm);
        List<Place> places =
                declared(vm, frame, descriptor.visibleVariables(vm), (variable, value) -> ((FrameDescriptor)
                                vm.heap().get(id))
                        .reference(vm)
                        .set(vm, variable, value));
        addContext(places, frame.context());
        return places;
    }

    private static List<Place> declared(
            Vm vm, Frame frame, List<DebugTable.Variable> variables, ObjLongConsumer<DebugTable.Variable> writer) {
        List<Place> places = new ArrayList<>();
        for (DebugTable.Variable variable :
                variables.stream().sorted(DECLARATION_ORDER).toList()) {
            if (!variable.name().isEmpty()
                    && Character.isJavaIdentifierStart(variable.name().charAt(0))) {
                places.add(Place.of(
                        variable.parameter() ? Kind.ARGUMENT : Kind.LOCAL,
                        variable.name(),
                        () -> frame.get(vm, variable),
                        frame.get(vm, variable) == Value.EMPTY ? null : value -> writer.accept(variable, value),
                        storageOf(vm, frame, variable)));
            }
        }
        return places;
    }

    private static @Nullable Storage storageOf(Vm vm, Frame frame, DebugTable.Variable variable) {
        if (frame.depth() == 0 || frame.get(vm, variable) == Value.EMPTY) {
            return null;
        } else if (variable.contextIndex() == 0) {
            return new Storage.InFrame(
                    frame.method(), frame.depth(), variable.parameter() ? ~variable.slot() : variable.slot());
        }
        long context = frame.locals()[variable.slot()];
        return new Storage.InObject(
                context, 0, () -> vm.heap().get(context).index(vm, Value.ofInt(variable.contextIndex())));
    }

    private static void addContext(List<Place> places, Frame.Context context) {
        // A closure is its own self until it takes on the context of the method that made it.
        if (context.self() != Value.NIL && context.self() != context.invokee()) {
            places.add(Place.fixed(Kind.CONTEXT, "self", context.self()));
        }
        if (context.definingObject() != Value.NIL) {
            places.add(Place.fixed(Kind.CONTEXT, "definingobj", context.definingObject()));
            places.add(Place.fixed(Kind.CONTEXT, "targetobj", context.targetObject()));
            places.add(Place.fixed(Kind.CONTEXT, "targetprop", context.targetProperty()));
        }
        if (context.invokee() != Value.NIL) {
            places.add(Place.fixed(Kind.CONTEXT, "invokee", context.invokee()));
        }
    }
}
