package tadpole.debugger.story;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Origin;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.replay.ReplayObserver;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Looks at the calls in progress when a text is chosen, to learn how adv3 or adv3Lite could have been given another. */
final class MessageWatcher implements ReplayObserver {
    private final Vm vm;
    private final Names names;
    private final Origin origin;
    private final Moment chosen;
    private final long buildMessage;
    private MessageCall call = MessageCall.NONE;

    /** The depth of the frame that chose the text, while that may yet pass it to {@code buildMessage}. */
    private int chooser = Integer.MAX_VALUE;

    MessageWatcher(Vm vm, Origin origin, Moment chosen) {
        this.vm = vm;
        this.origin = origin;
        this.chosen = chosen;
        names = vm.program().names();
        buildMessage = Library.of(names) == Library.ADV3LITE ? names.valueOf("buildMessage") : Value.EMPTY;
    }

    MessageCall call() {
        return call;
    }

    private boolean buildsMessage(Method method) {
        return Value.of(Value.FUNCTION, method.address()) == buildMessage;
    }

    @Override
    public void addTraps(Method method) {
        chosen.addTraps(method);
        if (buildsMessage(method)) {
            method.trapInstruction(0);
        }
    }

    @Override
    public void visit(Moment now, Site site) {
        Frame top = vm.interpreter().stack().top();
        if (now.compareTo(chosen) == 0) {
            call = atChoice(vm.interpreter().stack().frames());
            chooser = call.id() == null ? top.depth() : Integer.MAX_VALUE;
            top.reportExit(true);
        } else if (site.kind() == Site.Kind.TRAP && top.depth() > chooser && buildsMessage(top.method())) {
            long[] arguments = top.arguments();
            if (arguments.length > 1
                    && Value.isString(arguments[1])
                    && vm.string(arguments[1]).contains(origin.text())) {
                call = identified(top, vm.string(arguments[1]));
                chooser = Integer.MAX_VALUE;
            }
        }
    }

    @Override
    public void frameExited(Frame caller, boolean byException) {
        chooser = caller.depth() < chooser ? Integer.MAX_VALUE : chooser;
    }

    private MessageCall atChoice(List<Frame> frames) {
        Frame top = frames.get(0);
        if (buildsMessage(top.method())) {
            // It has taken the text from a CustomMessages table, as it does all of a translation's.
            return identified(top, origin.text());
        }
        long resolver = names.valueOf("resolveMessageText");
        for (Frame frame : frames.subList(0, Math.min(2, frames.size()))) {
            long[] arguments = frame.arguments();
            if (frame.context().targetProperty() == resolver && arguments.length > 1 && Value.isList(arguments[0])) {
                // The argument follows each object that redirects the message, but the first property is the one to
                // set.
                long asked = firstAsked(frame);
                List<Long> sources = Arrays.stream(Objects.requireNonNull(vm.elements(arguments[0])))
                        .filter(Value::isObject)
                        .boxed()
                        .toList();
                return Value.tag(asked) == Value.PROPERTY
                        ? new MessageCall(sources, Value.payload(asked), null, "")
                        : MessageCall.NONE;
            }
        }
        return ownProperty(top, null, "");
    }

    /** A report keeps the property that it was given. */
    private long firstAsked(Frame resolver) {
        TadsObject report = vm.objectAs(resolver.context().self(), TadsObject.class);
        long property = names.valueOf("messageProp_");
        long kept = report == null || Value.tag(property) != Value.PROPERTY
                ? Value.NIL
                : report.valueOf(vm.heap(), Value.payload(property));
        return Value.tag(kept) == Value.PROPERTY ? kept : resolver.arguments()[1];
    }

    private MessageCall identified(Frame builder, String wording) {
        CallStack stack = vm.interpreter().stack();
        Frame caller = stack.callerOf(builder);
        if (caller != null && caller.context().invokee() == names.valueOf("message")) {
            caller = stack.callerOf(caller);
        }
        long id = builder.arguments()[0];
        return caller == null
                ? MessageCall.NONE
                : ownProperty(caller, Value.isString(id) ? vm.string(id) : null, wording);
    }

    private static MessageCall ownProperty(Frame frame, @Nullable String id, String wording) {
        Frame.Context context = frame.context();
        List<Long> objects = Value.isObject(context.self()) ? List.of(context.self()) : List.of();
        return new MessageCall(objects, Value.payload(context.targetProperty()), id, wording);
    }
}
