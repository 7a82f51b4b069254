package tadpole.debugger.inspect;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.FrameView;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Names frames as an author thinks of them. */
record FrameTitles(Lenses lenses) {
    private static final int MOST_ARGUMENTS_SHOWN = 10;

    FrameView view(int index, Frame frame, @Nullable Frame caller) {
        return new FrameView(
                index,
                nameOf(frame, caller),
                argumentsOf(frame),
                lenses.sources().locationOf(frame));
    }

    private String nameOf(Frame frame, @Nullable Frame caller) {
        Vm vm = lenses.vm();
        Names names = vm.program().names();
        Frame.Context context = frame.context();
        int address = frame.method().address();
        if (context.targetProperty() == Value.NIL) {
            return frame.isNative()
                    ? names.of(context.invokee())
                    : lenses.codeNames().of(address);
        } else if (!frame.isNative()
                && Value.isObject(context.invokee())
                && !lenses.codeNames().isMember(address)) {
            // A closure has the context of the method that made it, but is not that method.
            return lenses.codeNames().of(address);
        }
        boolean inherited = caller != null && isInheritedBy(context, caller.context());
        long owner = !inherited && vm.objectAs(context.self(), TadsObject.class) != null
                ? context.self()
                : vm.properties().classModifiedBy(context.definingObject());
        return (inherited ? "inherited " : "")
                + (Value.isObject(owner) ? lenses.text().identity(owner) : "intrinsic")
                + "." + names.of(context.targetProperty());
    }

    private static boolean isInheritedBy(Frame.Context callee, Frame.Context caller) {
        return callee.self() == caller.self()
                && callee.targetProperty() == caller.targetProperty()
                && callee.definingObject() != caller.definingObject();
    }

    private String argumentsOf(Frame frame) {
        StringJoiner joined = new StringJoiner(", ");
        long[] arguments = frame.arguments();
        for (int i = 0; i < Math.min(arguments.length, MOST_ARGUMENTS_SHOWN); i++) {
            joined.add(lenses.text().brief(arguments[i]));
        }
        if (arguments.length > MOST_ARGUMENTS_SHOWN) {
            joined.add("…");
        }
        frame.namedArguments()
                .forEach((name, value) -> joined.add(name + ": " + lenses.text().brief(value)));
        return joined.toString();
    }
}
