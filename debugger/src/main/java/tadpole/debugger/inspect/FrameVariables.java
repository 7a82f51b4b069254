package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.VariableView.Kind;
import tadpole.debugger.edit.Target;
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

    static List<ValueHolder> of(Vm vm, Frame frame) {
        DebugTable table = frame.method().debugTable();
        List<DebugTable.Variable> variables = table.visibleIn(table.scopeAt(frame.offset()));
        List<ValueHolder> holders = new ArrayList<>();
        if (variables.isEmpty()
                || (frame.method().arity().varargs()
                        && !frame.method().decoded().listsItsArguments())) {
            int named = variables.isEmpty() ? 0 : frame.method().arity().required();
            for (int i = named; i < frame.arguments().length; i++) {
                int index = i;
                holders.add(ValueHolder.of(
                        Kind.ARGUMENT,
                        "argument " + (i + 1),
                        () -> frame.arguments()[index],
                        frame.isNative() ? null : new Target.Argument(index),
                        new Storage.InFrame(frame.method(), frame.depth(), ~index)));
            }
        }
        List<DebugTable.Variable> others = new ArrayList<>(variables);
        for (String name : frame.namedArguments().keySet()) {
            NamedParameter named = NamedParameter.of(vm, frame, name);
            DebugTable.Variable local = named.local();
            others.remove(local);
            holders.add(ValueHolder.of(
                    Kind.NAMED_ARGUMENT,
                    name,
                    named::get,
                    new Target.NamedArgument(name),
                    local == null ? null : storageOf(vm, frame, local)));
        }
        holders.addAll(0, declared(vm, frame, others, Target.Variable::new));
        addContext(holders, frame.context());
        holders.sort(Comparator.comparing(ValueHolder::kind));
        return holders;
    }

    /** A StackFrameDesc that the game holds, live or not. */
    static List<ValueHolder> of(Vm vm, FrameDescriptor descriptor) {
        int id = Value.payload(descriptor.value());
        Frame frame = descriptor.frame(vm);
        List<ValueHolder> holders =
                declared(vm, frame, descriptor.visibleVariables(vm), name -> new Target.DescribedVariable(id, name));
        addContext(holders, frame.context());
        return holders;
    }

    private static List<ValueHolder> declared(
            Vm vm, Frame frame, List<DebugTable.Variable> variables, Function<String, Target> targetNamed) {
        List<ValueHolder> holders = new ArrayList<>();
        for (DebugTable.Variable variable :
                variables.stream().sorted(DECLARATION_ORDER).toList()) {
            if (!variable.name().isEmpty()
                    && Character.isJavaIdentifierStart(variable.name().charAt(0))) {
                holders.add(ValueHolder.of(
                        variable.parameter() ? Kind.ARGUMENT : Kind.LOCAL,
                        variable.name(),
                        () -> frame.get(vm, variable),
                        frame.get(vm, variable) == Value.EMPTY ? null : targetNamed.apply(variable.name()),
                        storageOf(vm, frame, variable)));
            }
        }
        return holders;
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

    private static void addContext(List<ValueHolder> holders, Frame.Context context) {
        // A closure is its own self until it takes on the context of the method that made it.
        if (context.self() != Value.NIL && context.self() != context.invokee()) {
            holders.add(ValueHolder.fixed(Kind.CONTEXT, "self", context.self()));
        }
        if (context.definingObject() != Value.NIL) {
            holders.add(ValueHolder.fixed(Kind.CONTEXT, "definingobj", context.definingObject()));
            holders.add(ValueHolder.fixed(Kind.CONTEXT, "targetobj", context.targetObject()));
            holders.add(ValueHolder.fixed(Kind.CONTEXT, "targetprop", context.targetProperty()));
        }
        if (context.invokee() != Value.NIL) {
            holders.add(ValueHolder.fixed(Kind.CONTEXT, "invokee", context.invokee()));
        }
    }
}
