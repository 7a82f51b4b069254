package tadpole.vm.runtime.intrinsics.reflection;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** {@code t3GetStackTrace}: reads the frames, and then constructs the program's T3StackInfo for each. */
final class StackTrace extends NativeTask {
    private static final int WITH_LOCALS = 1;
    private static final int WITH_DESCRIPTOR = 2;

    private final long infoClass;
    private final boolean wantsList;

    /** Each level's constructor arguments as a list, until its T3StackInfo takes their place. */
    private long[] levels;

    private int done;

    private StackTrace(long infoClass, long[] levels, boolean wantsList) {
        this.infoClass = infoClass;
        this.levels = levels;
        this.wantsList = wantsList;
    }

    static long get(Vm vm, Args args) {
        int level = args.integer(0, 0);
        if (args.has(0) && level < 1) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                    .explained("stack levels count from 1, and this is " + level);
        }
        int flags = args.count() > 1 ? args.integer(1) : 0;
        CallStack stack = vm.interpreter().stack();
        Frame single = level > 0 ? frameAt(stack, level) : null;
        if (level != 0 && single == null) {
            return Value.NIL;
        }
        List<Frame> frames = single == null ? stack.frames() : List.of(single);
        long[] levels = new long[frames.size()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = describe(vm, frames.get(i), flags);
        }
        return vm.runTask(new StackTrace(vm.program().export("T3StackInfo"), levels, single == null));
    }

    private static @Nullable Frame frameAt(CallStack stack, int level) {
        Frame frame = stack.innermost();
        for (int i = 1; i < level && frame != null; i++) {
            frame = stack.callerOf(frame);
        }
        return frame;
    }

    private static long describe(Vm vm, Frame frame, int flags) {
        Frame.Context context = frame.context();
        boolean isMethod = context.definingObject() != Value.NIL;
        boolean withLocals = (flags & WITH_LOCALS) != 0;
        int offset = frame.returnOffset();
        int scope = flags == 0 ? 0 : frame.method().debugTable().scopeAt(offset);
        return vm.newList(
                isMethod ? Value.NIL : function(frame),
                context.definingObject(),
                isMethod ? context.targetProperty() : Value.NIL,
                isMethod ? context.self() : Value.NIL,
                vm.newList(frame.arguments()),
                sourcePosition(vm, frame, offset),
                withLocals && !frame.isNative() ? FrameDescriptor.variables(vm, frame, scope) : Value.NIL,
                withLocals ? namedArguments(vm, frame) : Value.NIL,
                (flags & WITH_DESCRIPTOR) != 0 && !frame.isNative()
                        ? FrameDescriptor.of(vm, frame, scope, offset)
                        : Value.NIL);
    }

    /** A closure is given by its code, and only a DynamicFunc or an intrinsic function as what was called. */
    private static long function(Frame frame) {
        int address = frame.method().address();
        return address >= 0
                ? Value.of(Value.FUNCTION, address)
                : frame.context().invokee();
    }

    private static long sourcePosition(Vm vm, Frame frame, int offset) {
        DebugTable.Line line = frame.method().debugTable().lineAt(offset);
        String path = line == null ? null : vm.program().names().ofSource(line.source());
        return line == null || path == null ? Value.NIL : vm.newList(vm.newString(path), Value.ofInt(line.number()));
    }

    private static long namedArguments(Vm vm, Frame frame) {
        Map<String, Long> named = frame.namedArguments();
        int buckets = named.size() <= 8 ? 8 : named.size() <= 32 ? 32 : 64;
        return named.isEmpty() ? Value.NIL : tableOf(vm, new LookupTable(buckets, named.size()), named);
    }

    /** Fills a new table. Its size and the order of the values decide the order in which a program sees them. */
    static long tableOf(Vm vm, LookupTable table, Map<String, Long> values) {
        long result = vm.heap().add(table);
        values.forEach((name, value) -> table.put(vm, vm.newString(name), value));
        return result;
    }

    @Override
    public long step(Vm vm, long result) {
        if (result != Value.EMPTY) {
            levels[done++] = result;
        }
        if (done == levels.length || infoClass == Value.NIL) {
            return wantsList ? vm.newList(levels) : levels[0];
        }
        long[] arguments = ((ListObject) vm.heap().get(levels[done])).elements();
        return vm.callbackNew(infoClass, Arrays.copyOf(arguments, argumentsAccepted(vm, arguments.length)));
    }

    /** The class had six constructor arguments before TADS 3.1, and old games carry their own copy of it. */
    private int argumentsAccepted(Vm vm, int offered) {
        int construct = vm.program().exportedProperty("Constructor");
        Definition found = vm.properties().find(vm.heap().get(infoClass), construct);
        if (found == null || Value.tag(found.value()) != Value.CODE) {
            return offered;
        }
        Arity arity = vm.methods().at(Value.payload(found.value())).arity();
        return arity.varargs() ? offered : Math.min(offered, arity.required() + arity.optional());
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(levels);
    }

    @Override
    public StackTrace copy() {
        StackTrace copy = (StackTrace) super.copy();
        copy.levels = levels.clone();
        return copy;
    }
}
