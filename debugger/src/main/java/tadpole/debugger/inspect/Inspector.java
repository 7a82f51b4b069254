package tadpole.debugger.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import tadpole.debugger.DebugException;
import tadpole.debugger.FrameView;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.interpreter.Frame;
import tadpole.vm.runtime.object.TadsObject;
import tadpole.vm.runtime.program.Names;
import tadpole.vm.runtime.value.Value;

/** Answers questions about one stop. Its handles mean nothing to the next. */
public final class Inspector {
    private static final int MOST_ARGUMENTS_SHOWN = 10;

    /** A place that the client has been shown, and the frame through which it got there. */
    private record Shown(Place place, Frame frame) {}

    private final Vm vm;
    private final SourceMap sources;
    private final CodeNames codeNames;
    private final ValueText text;
    private final Children children;
    private final List<Frame> frames;
    private final List<Shown> shown = new ArrayList<>();

    public Inspector(Vm vm, SourceMap sources, CodeNames codeNames) {
        this.vm = vm;
        this.sources = sources;
        this.codeNames = codeNames;
        text = new ValueText(vm, codeNames);
        children = new Children(vm, text);
        frames = vm.interpreter().stack().frames();
    }

    public int depth() {
        return frames.size();
    }

    public List<FrameView> frames(int first, int count) {
        return page(frames.size(), first, count)
                .mapToObj(index -> {
                    Frame frame = frames.get(index);
                    return new FrameView(index, nameOf(frame), argumentsOf(frame), sources.locationOf(frame));
                })
                .toList();
    }

    private String nameOf(Frame frame) {
        Names names = vm.program().names();
        Frame.Context context = frame.context();
        int address = frame.method().address();
        if (context.targetProperty() == Value.NIL) {
            return frame.isNative() ? names.of(context.invokee()) : codeNames.of(address);
        } else if (!frame.isNative() && Value.isObject(context.invokee()) && !codeNames.isMember(address)) {
            // A closure has the context of the method that made it, but is not that method.
            return codeNames.of(address);
        }
        long owner = vm.objectAs(context.self(), TadsObject.class) != null
                ? context.self()
                : vm.properties().classModifiedBy(context.definingObject());
        return (Value.isObject(owner) ? text.identity(owner) : "intrinsic") + "." + names.of(context.targetProperty());
    }

    private String argumentsOf(Frame frame) {
        StringJoiner joined = new StringJoiner(", ");
        long[] arguments = frame.arguments();
        for (int i = 0; i < Math.min(arguments.length, MOST_ARGUMENTS_SHOWN); i++) {
            joined.add(text.brief(arguments[i]));
        }
        if (arguments.length > MOST_ARGUMENTS_SHOWN) {
            joined.add("…");
        }
        frame.namedArguments().forEach((name, value) -> joined.add(name + ": " + text.brief(value)));
        return joined.toString();
    }

    public List<VariableView> variables(int frameIndex) {
        if (frameIndex < 0 || frameIndex >= frames.size()) {
            throw new DebugException("The stack has no frame " + frameIndex + ".");
        }
        Frame frame = frames.get(frameIndex);
        return FrameVariables.of(vm, frame).stream()
                .map(place -> show(place, frame))
                .toList();
    }

    public List<VariableView> children(VariableHandle handle, int first, int count) {
        Shown parent = shown(handle);
        List<Place> all = children.of(parent.place());
        return page(all.size(), first, count)
                .mapToObj(index -> show(all.get(index), parent.frame()))
                .toList();
    }

    public VariableView assign(VariableHandle handle, String expression) {
        Shown target = shown(handle);
        LongConsumer writer = target.place().writer();
        if (writer == null) {
            throw new DebugException(target.place().name() + " cannot be changed.");
        }
        writer.accept(Literals.parse(vm, FrameVariables.of(vm, target.frame()), expression));
        return view(handle, target.place());
    }

    private Shown shown(VariableHandle handle) {
        if (handle.id() < 0 || handle.id() >= shown.size()) {
            throw new DebugException("There is no such variable at this stop.");
        }
        return shown.get(handle.id());
    }

    private VariableView show(Place place, Frame frame) {
        shown.add(new Shown(place, frame));
        return view(new VariableHandle(shown.size() - 1), place);
    }

    private VariableView view(VariableHandle handle, Place place) {
        long value = place.value();
        return new VariableView(
                handle,
                place.kind(),
                place.name(),
                place.members() != null ? "" : text.full(value),
                text.type(value),
                children.of(place).size(),
                place.writer() != null);
    }

    private static IntStream page(int size, int first, int count) {
        return IntStream.range(Math.max(0, first), (int) Math.min(size, (long) first + count));
    }
}
