package tadpole.vm.runtime.interpreter;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.heap.Heap;
import tadpole.vm.runtime.object.Place;
import tadpole.vm.runtime.object.Shapes;
import tadpole.vm.runtime.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/**
 * The usual cases of properties, calls and returns, in pieces small enough for HotSpot to inline. {@link CompiledCode}
 * calls them by name. This is a record because HotSpot takes a constant record's fields for constants too.
 *
 * @param unresolved stands for a callee that only the interpreter can call
 * @param fallback stands for the code of a callee that has none
 */
record QuickCalls(
        CallStack stack,
        Clock clock,
        Heap heap,
        Methods methods,
        Shapes shapes,
        TadsObject nobody,
        SlowSteps slow,
        Callee unresolved,
        CompiledCode fallback) {

    QuickCalls(CallStack stack, Clock clock, Heap heap, Methods methods, Shapes shapes, SlowSteps slow) {
        this(stack, clock, heap, methods, shapes, shapes.nobody, slow, neverCompiled(), new Fallback(slow));
    }

    private static Callee neverCompiled() {
        return new Callee(Method.forTasks(), Value.NIL, 0);
    }

    private static final class Fallback extends CompiledCode {
        private final SlowSteps slow;

        Fallback(SlowSteps slow) {
            this.slow = slow;
        }

        @Override
        boolean run(Frame frame, int site, int count, TadsObject self, @Nullable Callee callee) {
            return slow.call(frame, site);
        }
    }

    // Finding a property

    TadsObject receiver(long target) {
        return Value.isObject(target) && heap.withId(Value.payload(target)) instanceof TadsObject object
                ? object
                : nobody;
    }

    Place place(TadsObject receiver, int number) {
        Place known = receiver.knownPlace(number);
        return known != null ? known : shapes.find(receiver, number);
    }

    Place placeOfPointer(TadsObject receiver, long pointer) {
        return Value.tag(pointer) == Value.PROPERTY
                ? place(receiver, shapes.numberOf(Value.payload(pointer) & 0xFFFF))
                : shapes.absent;
    }

    Place inheritedPlace(TadsObject self, Frame frame, long pointer) {
        if (Value.tag(pointer) != Value.PROPERTY || self == nobody || frame.targetObject != frame.self) {
            return shapes.absent;
        }
        Place place = self.placeAfter(heap, frame.definingObject, Value.payload(pointer));
        return place.definer == null ? shapes.absent : place;
    }

    // Using it

    /** Puts the value in R0, if there is nothing more to evaluating it. */
    boolean read(Place place, TadsObject receiver) {
        long value = place.valueFor(receiver);
        if (!Value.isData(value)) {
            return false;
        }
        stack.result = value;
        return true;
    }

    /** False if the frame's code must stop. */
    boolean assign(Frame frame, int site, long value, long target, TadsObject receiver, int number) {
        Place place = receiver.knownPlace(number);
        if (place != null && place.definer == null && heap.isReadyToChange(receiver)) {
            receiver.putAt(place.slot, value);
            return true;
        }
        return slow.assign(frame, site, value, target, receiver, number);
    }

    /** {@code ofKind}, if the receiver and the class are both TadsObjects and the program has not overridden it. */
    long ofKind(long target, long kind, int number) {
        TadsObject object = receiver(target);
        return object != nobody && receiver(kind) != nobody && place(object, number) == shapes.absent
                ? Value.ofBoolean(target == kind || object.inheritsFrom(heap, kind))
                : Shortcuts.UNKNOWN;
    }

    Callee method(Place place, TadsObject receiver) {
        long value = place.valueFor(receiver);
        Callee last = place.callee;
        return last != null && last.code == value ? last : resolve(place, value);
    }

    private Callee resolve(Place place, long value) {
        Method method = Value.tag(value) == Value.CODE ? methods.ifDecoded(Value.payload(value)) : null;
        if (method == null || place.definer == null) {
            return unresolved;
        }
        Callee callee = new Callee(method, place.definer.value(), place.property);
        place.callee = callee;
        return callee;
    }

    Callee function(int address) {
        Method method = methods.ifDecoded(address);
        return method == null ? unresolved : method.asFunction;
    }

    // Calling and returning

    CompiledCode codeOf(Callee callee) {
        CompiledCode code = callee.method.compiled;
        return code == null ? fallback : code;
    }

    boolean canEnter(Frame caller, int count, int leastArguments, int mostArguments) {
        return count >= leastArguments
                && count <= mostArguments
                && caller.depth < DispatchLoop.DEEPEST_NESTING
                && caller.base < CallStack.AMPLE_ROOM_BELOW
                && caller.callee != null
                && clock.tickUnlessPollIsDue();
    }

    /** After {@link #canEnter}. The locals are left for the code to clear. */
    @Nullable
    Frame enter(Frame caller, int site, int count, TadsObject self, Callee callee) {
        Frame frame = caller.callee;
        if (frame != null) {
            caller.pc = Site.pc(site);
            frame.method = callee.method;
            frame.base = Site.top(caller, site);
            frame.argumentCount = count;
            frame.setContext(self.value(), self.value(), callee.definer, callee.property, callee.invokee);
            stack.result = Value.NIL;
        }
        return frame;
    }

    /** False if the caller's compiled code cannot simply go on. */
    boolean leave(Frame frame, int site, long result) {
        Frame caller = frame.caller;
        stack.result = result;
        return (!frame.watched && caller != null && !caller.method.trapsHaveChanged) || slow.leave(frame, site);
    }

    boolean tickUnlessPollIsDue() {
        return clock.tickUnlessPollIsDue();
    }

    /** False if the frame's code must stop. */
    boolean tick(Frame frame, int site) {
        return !clock.tick() || slow.poll(frame, site);
    }
}
