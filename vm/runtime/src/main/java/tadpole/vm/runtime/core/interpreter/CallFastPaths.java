package tadpole.vm.runtime.core.interpreter;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.object.PropertyCell;
import tadpole.vm.runtime.core.object.PropertyNumbers;
import tadpole.vm.runtime.core.object.Shapes;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/**
 * The usual cases of properties, calls and returns, in pieces small enough for HotSpot to inline. Only {@link
 * CompiledCode} calls them. This is a record because HotSpot takes a constant record's fields for constants too.
 */
public record CallFastPaths(
        CallStack stack,
        Clock clock,
        Heap heap,
        Methods methods,
        PropertyNumbers numbers,
        Shapes shapes,
        TadsObject nonObject,
        InterpreterFallbacks slow) {

    // The registers

    /** The whole of the VM's stack. */
    public long[] values() {
        return stack.values;
    }

    public void setResult(long value) {
        stack.result = value;
    }

    public void setSelf(Frame frame, long self) {
        frame.self = self;
    }

    // Finding a property

    public TadsObject receiver(long target) {
        return Value.isObject(target) && heap.withId(Value.payload(target)) instanceof TadsObject object
                ? object
                : nonObject;
    }

    public PropertyCell place(TadsObject receiver, int number) {
        PropertyCell known = receiver.knownPlace(number);
        return known != null ? known : shapes.find(receiver, number);
    }

    public PropertyCell placeOfPointer(TadsObject receiver, long pointer) {
        return Value.tag(pointer) == Value.PROPERTY
                ? place(receiver, numbers.numberOf(Value.payload(pointer) & 0xFFFF))
                : PropertyCell.ABSENT;
    }

    public PropertyCell inheritedPlace(TadsObject self, Frame frame, long pointer) {
        if (Value.tag(pointer) != Value.PROPERTY || self == nonObject || frame.targetObject != frame.self) {
            return PropertyCell.ABSENT;
        }
        return self.placeAfter(heap, frame.definingObject, Value.payload(pointer));
    }

    // Using it

    /** Puts the value in R0 and gives null, if there is nothing more to evaluating it. Otherwise gives the place back. */
    public @Nullable PropertyCell readAt(PropertyCell place, TadsObject receiver) {
        long value = place.valueFor(receiver);
        if (!Value.isData(value)) {
            return place;
        }
        stack.result = value;
        return null;
    }

    public @Nullable PropertyCell read(TadsObject receiver, int number) {
        return readAt(place(receiver, number), receiver);
    }

    /** False if the frame's code must stop. */
    public boolean assign(Frame frame, int site, long value, long target, TadsObject receiver, int number) {
        PropertyCell place = receiver.knownPlace(number);
        if (place != null && place.isInTheReceiver() && heap.isReadyToChange(receiver)) {
            receiver.putAt(place.slot, value);
            return true;
        }
        return slow.assign(frame, site, value, target, receiver, number);
    }

    /** {@code ofKind}, if the receiver and the class are both TadsObjects and the program has not overridden it. */
    public long ofKind(long target, long kind, int number) {
        TadsObject object = receiver(target);
        return object != nonObject && receiver(kind) != nonObject && place(object, number) == PropertyCell.ABSENT
                ? Value.ofBoolean(target == kind || object.inheritsFrom(heap, kind))
                : OperatorFastPaths.UNKNOWN;
    }

    // Calling and returning

    public @Nullable CompiledCode codeAt(PropertyCell place) {
        Method method = place.method;
        return method != null ? method.compiled : resolve(place);
    }

    private @Nullable CompiledCode resolve(PropertyCell place) {
        if (Value.tag(place.value()) != Value.CODE) {
            return null;
        }
        place.method = methods.ifDecoded(Value.payload(place.value()));
        return place.method == null ? null : place.method.compiled;
    }

    public @Nullable CompiledCode codeOfFunction(int address) {
        Method method = methods.ifDecoded(address);
        return method == null ? null : method.compiled;
    }

    public boolean canEnter(Frame caller, int count, int leastArguments, int mostArguments) {
        return count >= leastArguments
                && count <= mostArguments
                && caller.depth < DispatchLoop.DEEPEST_NESTING
                && caller.base < CallStack.AMPLE_ROOM_BELOW
                && caller.callee != null
                && clock.tickUnlessPollIsDue();
    }

    /** After {@link #canEnter}. The locals are left for the code to clear. */
    public @Nullable Frame enter(
            Frame caller, int site, int count, TadsObject self, PropertyCell place, Method method, long invokee) {
        Frame frame = caller.callee;
        if (frame != null) {
            caller.pc = Site.pc(site);
            frame.method = method;
            frame.base = Site.top(caller, site);
            frame.argumentCount = count;
            frame.setContext(self.value(), self.value(), place.definer, place.property, invokee);
            stack.result = Value.NIL;
        }
        return frame;
    }

    /** False if the caller's compiled code cannot simply go on. */
    public boolean leave(Frame frame, int site, long result) {
        Frame caller = frame.caller;
        stack.result = result;
        return (!frame.watched && caller != null && !caller.method.trapsHaveChanged) || slow.leave(frame, site);
    }

    public boolean tickUnlessPollIsDue() {
        return clock.tickUnlessPollIsDue();
    }

    /** False if the frame's code must stop. */
    public boolean tick(Frame frame, int site) {
        return !clock.tick() || slow.poll(frame, site);
    }
}
