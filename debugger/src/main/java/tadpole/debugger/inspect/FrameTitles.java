package tadpole.debugger.inspect;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.FrameView;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Names frames as an author thinks of them. */
public record FrameTitles(Vm vm, SourceMap sources, CodeNames codeNames, ValueText text) {
    private static final int MOST_ARGUMENTS_SHOWN = 10;

    public FrameView view(int index, Frame frame, @Nullable Frame caller) {
        return new FrameView(index, nameOf(frame, caller), argumentsOf(frame), sources.locationOf(frame));
    }

    private String nameOf(Frame frame, @Nullable Frame caller) {
        Names names = vm.program().names();
        Frame.Context context = frame.context();
        int address = frame.method().address();
        if (context.targetProperty() == Value.NIL) {
            return frame.isNative() ? names.of(context.invokee()) : codeNames.of(address);
        } else if (!frame.isNative() && Value.isObject(context.invokee()) && !codeNames.isMember(address)) {
            // A closure has the context of the method that made it, but is not that method.
            return codeNames.of(address);
        }
        boolean inherited = caller != null && isInheritedBy(context, caller.context());
        long owner = !inherited && vm.objectAs(context.self(), TadsObject.class) != null
                ? context.self()
                : vm.properties().classModifiedBy(context.definingObject());
        return (inherited ? "inherited " : "")
                + (Value.isObject(owner) ? text.identity(owner) : "intrinsic")
                + "." + names.of(context.targetProperty());
    }

    private static boolean isInheritedBy(Frame.Context callee, Frame.Context caller) {
        return callee.self() == caller.self()
                && callee.targetProperty() == caller.targetProperty()
                && callee.definingObject() != caller.definingObject();
    }

    private String argumentsOf(Frame frame) {
        StringJoiner joined = new StringJoiner(", ");
        long[] arguments = Arguments.of(vm, frame);
        for (int i = 0; i < Math.min(arguments.length, MOST_ARGUMENTS_SHOWN); i++) {
            joined.add(text.brief(arguments[i]));
        }
        if (arguments.length > MOST_ARGUMENTS_SHOWN) {
            joined.add("…");
        }
        frame.namedArguments().forEach((name, value) -> joined.add(name + ": " + text.brief(value)));
        return joined.toString();
    }
}
