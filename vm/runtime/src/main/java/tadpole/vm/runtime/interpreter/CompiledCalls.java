package tadpole.vm.runtime.interpreter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.collection.Sequence;
import tadpole.vm.runtime.heap.Heap;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.object.Place;
import tadpole.vm.runtime.object.TadsObject;
import tadpole.vm.runtime.text.StringObject;
import tadpole.vm.runtime.value.Value;

/**
 * The calls and returns of {@link CompiledCode}, in the manner of {@link CompiledSteps}. A call gives the code to run
 * next, or null if R0 has the result already.
 */
final class CompiledCalls {
    final CallStack stack;
    final CompiledSteps steps;
    private final Vm vm;
    private final Heap heap;
    private final Methods methods;
    private final Clock clock;
    private final Invoker invoker;
    private final GeneralInstructions general;
    private final DispatchLoop loop;

    /** The one property that is the {@code length} of lists, vectors and strings, or else -1. */
    private final int lengthProperty;

    private final int ofKindProperty;

    CompiledCalls(
            Vm vm,
            CallStack stack,
            Clock clock,
            Invoker invoker,
            GeneralInstructions general,
            DispatchLoop loop,
            CompiledSteps steps) {
        this.vm = vm;
        this.stack = stack;
        this.clock = clock;
        this.invoker = invoker;
        this.general = general;
        this.loop = loop;
        this.steps = steps;
        heap = vm.heap();
        methods = vm.methods();
        int length = vm.program().bound(IntrinsicClass.LIST).propertyAt(2);
        boolean alike = length == vm.program().bound(IntrinsicClass.VECTOR).propertyAt(1)
                && length == vm.program().bound(IntrinsicClass.STRING).propertyAt(0);
        lengthProperty = alike ? length : -1;
        ofKindProperty = vm.program().bound(IntrinsicClass.OBJECT).propertyAt(0);
    }

    @Nullable
    CompiledCode property(Frame frame, int site, long target, int property, int count) {
        HeapObject receiver = Value.isReference(target) ? heap.peek(target) : null;
        if (!(receiver instanceof TadsObject object)) {
            return intrinsicProperty(frame, site, receiver, target, property, count);
        }
        TadsObject definer = object;
        Place place = null;
        int slot = object.slotOf(property);
        if (slot < 0) {
            place = object.lineage().placeOf(heap, 0, property);
            definer = place.definer;
            slot = place.slot;
            if (definer == null) {
                return intrinsicProperty(frame, site, receiver, target, property, count);
            }
        }
        long value = definer.valueAt(slot);
        if (Value.isData(value) && count == 0) {
            stack.result = value;
            return null;
        }
        Frame callee = tryEnter(frame, site, methodAt(place, value), count);
        if (callee == null) {
            return anyProperty(frame, site, target, property, count);
        }
        callee.setContext(target, target, definer.value(), property, Value.of(Value.FUNCTION, Value.payload(value)));
        return entered(frame, site, callee);
    }

    private @Nullable Method methodAt(@Nullable Place place, long value) {
        if (Value.tag(value) != Value.CODE) {
            return null;
        }
        Method method = place == null ? null : place.lastMethod;
        if (method == null || method.address() != Value.payload(value)) {
            method = methods.ifDecoded(Value.payload(value));
            if (place != null) {
                place.lastMethod = method;
            }
        }
        return method;
    }

    /** The two commonest by far are answered here. */
    private @Nullable CompiledCode intrinsicProperty(
            Frame frame, int site, @Nullable HeapObject receiver, long target, int property, int count) {
        if (property == lengthProperty && count == 0 && receiver instanceof Sequence sequence) {
            stack.result = Value.ofInt(sequence.size());
            return null;
        } else if (property == lengthProperty && count == 0 && receiver instanceof StringObject string) {
            stack.result = Value.ofInt(string.text().length());
            return null;
        } else if (property == ofKindProperty && count == 1 && receiver != null) {
            long kind = stack.values[Site.top(frame, site) - 1];
            if (Value.isObject(kind)) {
                stack.result = Value.ofBoolean(vm.properties().isKindOf(receiver, kind));
                return null;
            }
        }
        return anyProperty(frame, site, target, property, count);
    }

    private @Nullable CompiledCode anyProperty(Frame frame, int site, long target, int property, int count) {
        stack.writeBack(frame, site);
        invoker.callProperty(target, target, property, count);
        return started(frame, site);
    }

    @Nullable
    CompiledCode propertyByPointer(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        int property = general.property(instruction);
        long target = stack.pop();
        return property(frame, Site.of(frame.pc, stack.size - frame.base), target, property, Op.count(instruction));
    }

    @Nullable
    CompiledCode inherit(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        int property = general.property(instruction);
        int count = Op.count(instruction);
        long target = frame.targetObject;
        if (Value.isObject(target) && heap.peek(target) instanceof TadsObject object) {
            Place place = object.placeAfter(heap, frame.definingObject, property);
            TadsObject definer = place.definer;
            long value = definer == null ? Value.NIL : definer.valueAt(place.slot);
            Method method = methodAt(place, value);
            Frame callee = method == null ? null : stack.tryEnter(frame, method, count, stack.size);
            if (definer != null && callee != null) {
                callee.setContext(
                        frame.self, target, definer.value(), property, Value.of(Value.FUNCTION, Value.payload(value)));
                return entered(frame, site, callee);
            }
        }
        invoker.inherit(frame, property, count);
        return started(frame, site);
    }

    @Nullable
    CompiledCode call(Frame frame, int site, long instruction) {
        Frame callee = tryEnter(frame, site, methods.ifDecoded(Op.large(instruction)), Op.count(instruction));
        if (callee == null) {
            return general(frame, site, instruction);
        }
        callee.setContext(Value.NIL, Value.NIL, Value.NIL, 0, Value.of(Value.FUNCTION, Op.large(instruction)));
        return entered(frame, site, callee);
    }

    @Nullable
    CompiledCode callBuiltin(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        invoker.callBuiltin(Op.large(instruction), Op.count(instruction));
        return started(frame, site);
    }

    @Nullable
    CompiledCode construct(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        invoker.construct(vm.program().classAt(Op.large(instruction)), Op.count(instruction), false);
        return started(frame, site);
    }

    CompiledCode throwTop(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        loop.throwTop();
        return CompiledCode.STOP;
    }

    @Nullable
    CompiledCode general(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        if (Region.endsRegion(Op.op(instruction))) {
            loop.execute(frame, instruction);
            return CompiledCode.STOP;
        }
        general.execute(frame, instruction);
        return started(frame, site);
    }

    private @Nullable Frame tryEnter(Frame frame, int site, @Nullable Method method, int count) {
        frame.pc = Site.pc(site);
        return method == null ? null : stack.tryEnter(frame, method, count, Site.top(frame, site));
    }

    /** An instruction has either opened a frame or finished. */
    private @Nullable CompiledCode started(Frame frame, int site) {
        Frame top = stack.top;
        if (top != frame) {
            return entered(frame, site, top);
        }
        return frame.method.hasTraps() ? CompiledCode.STOP : null;
    }

    private @Nullable CompiledCode entered(Frame frame, int site, Frame callee) {
        CompiledCode code = callee.method.compiled;
        boolean pollIsDue = clock.tick();
        if (code == null || pollIsDue || callee.method.hasTraps() || callee.depth > DispatchLoop.DEEPEST_NESTING) {
            return dispatch(frame, site, pollIsDue);
        }
        return code;
    }

    private @Nullable CompiledCode dispatch(Frame frame, int site, boolean pollIsDue) {
        if (pollIsDue) {
            clock.poll();
        }
        return loop.returnTo(frame) == Site.pc(site) ? null : CompiledCode.STOP;
    }

    /** Returns from a frame. False if the caller's compiled code cannot simply go on. */
    boolean leave(Frame frame, int site, long result) {
        Frame caller = frame.caller;
        stack.result = result;
        if (frame.watched || caller == null) {
            stack.writeBack(frame, site);
            stack.leave(false);
            return false;
        }
        stack.size = frame.base - frame.argumentCount;
        stack.top = caller;
        return !caller.method.hasTraps();
    }

    /** A frame's code has stopped. If other compiled code called it, the call is seen through to its end. */
    boolean stopped(Frame frame, int resumeAt) {
        return resumeAt != CompiledCode.DISPATCHED && loop.returnTo(Objects.requireNonNull(frame.caller)) == resumeAt;
    }
}
