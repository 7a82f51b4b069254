package tadpole.vm.runtime.core.interpreter;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.FunctionTable;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.NativeFunction;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.ClassObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.PropertyCell;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * Starts calls whose arguments are on the stack. Each either opens a frame, or finishes at once with its arguments gone
 * and its result in R0; the interpreter carries on from the innermost frame in both cases.
 */
final class Invoker {
    private final Vm vm;
    private final CallStack stack;
    private final int constructProperty;
    private final int notDefinedProperty;

    /** Handed from {@code Vm.runTask} to the end of the intrinsic call that asked. */
    @Nullable
    NativeTask requestedTask;

    /** Most intrinsics are done with their view at once, and the next call can have it. A task keeps its own. */
    private @Nullable Args spareArguments;

    /** A call of a function that {@link FunctionTable.Entry#prompts prompts}. Its arguments are on top of the stack. */
    record Prompt(int function, int count) {}

    /** The one in progress, if there is one. */
    @Nullable
    Prompt prompt;

    /** The double-quoted property that the debugger is being told of. */
    Frame.@Nullable Context displayed;

    long sayFunction = Value.NIL;
    int sayMethod;

    Invoker(Vm vm, CallStack stack) {
        this.vm = vm;
        this.stack = stack;
        constructProperty = vm.program().exportedProperty("Constructor");
        notDefinedProperty = vm.program().exportedProperty("propNotDefined");
    }

    /** Calls a function pointer, a closure or an intrinsic function. */
    void call(long function, int count) {
        if (Value.tag(function) == Value.BUILTIN) {
            callBuiltin(Value.payload(function), count);
            return;
        }
        // Images before TADS 3.1 reach a closure's context through self.
        long self = Value.isObject(function) ? function : Value.NIL;
        enter(vm.methodOf(function), count, self, Value.NIL, Value.NIL, 0, function);
    }

    void enter(Method method, int count, long self, long target, long definer, int property, long invokee) {
        if (count < method.leastArguments || count > method.mostArguments) {
            throw mismatch(method.arity(), vm.program().names().ofCallee(definer, property, invokee), count);
        }
        stack.enter(method, count).setContext(self, target, definer, property, invokee);
    }

    /** When an intrinsic method is calling back, the error has another number and names that method. */
    private Fault mismatch(Arity arity, String callee, int count) {
        Frame caller = stack.top;
        Definition running = caller.isNative() && caller.targetProperty != 0
                ? vm.properties().find(vm.heap().get(caller.self), caller.targetProperty)
                : null;
        BoundClass.BoundMethod method = running == null ? null : running.method();
        if (method == null) {
            return arity.mismatch(callee, count);
        }
        String name = method.owner().type().symbol() + "." + method.entry().name();
        return new Fault(ErrorCode.ARGUMENT_COUNT_OF_CALLBACK, name).explained(arity.explain(callee, count));
    }

    void callBuiltin(int setAndIndex, int count) {
        FunctionTable.Entry function = vm.program().builtin(setAndIndex);
        function.arity().check(function.name(), count);
        Args args = arguments(count);
        Frame frame = finish(
                function.prompts()
                        ? prompt(setAndIndex, function, args)
                        : function.body().call(vm, args),
                args);
        if (frame != null) {
            frame.invokee = Value.of(Value.BUILTIN, setAndIndex);
        }
    }

    private long prompt(int setAndIndex, FunctionTable.Entry function, Args args) {
        Prompt outer = prompt;
        prompt = new Prompt(setAndIndex, args.count());
        try {
            return function.body().call(vm, args);
        } finally {
            prompt = outer;
        }
    }

    /** Evaluates {@code target.property} on behalf of {@code self}, which differs only in delegation. */
    void callProperty(long self, long target, int property, int count) {
        HeapObject object = receiver(target, property);
        if (object instanceof TadsObject plain && evaluateIfDefined(plain, self, property, count)) {
            return;
        }
        // A class has only its static methods, and evaluate knows what a delegated method works on.
        if (object instanceof TadsObject ? self == target : !(object instanceof ClassObject)) {
            BoundClass.BoundMethod method = vm.classOf(object).method(property);
            if (method != null) {
                callNative(method, object, property, count);
                return;
            }
        }
        Definition found = vm.properties().find(object, property);
        if (found != null) {
            evaluate(found, self, target, property, count);
        } else {
            Definition catcher =
                    notDefinedProperty == 0 ? null : vm.properties().find(object, notDefinedProperty);
            notDefined(catcher, self, target, property, count);
        }
    }

    /** Leaves out the intrinsic classes. */
    private boolean evaluateIfDefined(TadsObject target, long self, int property, int count) {
        int slot = target.slotOf(property);
        if (slot >= 0 && Value.tag(target.valueAt(slot)) != Value.CODE) {
            evaluateStored(target.valueAt(slot), target.value(), self, target.value(), property, count);
            return true;
        }
        PropertyCell place =
                slot >= 0 ? target.placeAt(slot, property) : target.lineage().placeOf(vm.heap(), 0, property);
        if (place != PropertyCell.ABSENT) {
            evaluate(place, self, target.value(), count);
        }
        return place != PropertyCell.ABSENT;
    }

    private void evaluate(PropertyCell place, long self, long target, int count) {
        if (Value.tag(place.value()) == Value.CODE) {
            long invokee = Value.of(Value.FUNCTION, Value.payload(place.value()));
            enter(vm.methods().at(place), count, self, target, place.definer, place.property, invokee);
        } else {
            evaluateStored(place.value(), place.definer, self, target, place.property, count);
        }
    }

    void inherit(Frame from, int property, int count) {
        long target = from.targetObject == Value.NIL ? from.self : from.targetObject;
        HeapObject object = receiver(target, property);
        // Compiled code has no quicker way for a constructor, whose target is not self.
        PropertyCell cell = object instanceof TadsObject plain
                ? plain.placeAfter(vm.heap(), from.definingObject, property)
                : PropertyCell.ABSENT;
        if (cell != PropertyCell.ABSENT) {
            evaluate(cell, from.self, target, count);
            return;
        }
        Definition found = vm.properties().findAfter(object, from.definingObject, property);
        if (found != null) {
            evaluate(found, from.self, target, property, count);
        } else {
            Definition catcher = notDefinedProperty == 0
                    ? null
                    : vm.properties().findAfter(object, from.definingObject, notDefinedProperty);
            notDefined(catcher, from.self, target, property, count);
        }
    }

    private HeapObject receiver(long target, int property) {
        if (!Value.isReference(target)) {
            throw notAnObject(target, "evaluate", property);
        }
        return vm.heap().get(target);
    }

    Fault notAnObject(long target, String action, int property) {
        return new Fault(target == Value.NIL ? ErrorCode.NIL_USED_AS_OBJECT : ErrorCode.NOT_AN_OBJECT)
                .explained("cannot " + action + " the property '"
                        + vm.program().names().ofProperty(property) + "' of "
                        + (target == Value.NIL ? "nil" : "a value that is not an object"));
    }

    private void notDefined(@Nullable Definition catcher, long self, long target, int property, int count) {
        if (catcher == null) {
            stack.size -= count;
            stack.result = Value.NIL;
        } else if (catcher.isCode()) {
            stack.push(Value.ofProperty(property));
            evaluate(catcher, self, target, notDefinedProperty, count + 1);
        } else {
            evaluate(catcher, self, target, notDefinedProperty, count);
        }
    }

    private void evaluate(Definition found, long self, long target, int property, int count) {
        BoundClass.BoundMethod method = found.method();
        if (method != null) {
            // A delegated intrinsic method works on self if it can, as a delegated TADS method would.
            HeapObject delegator = vm.objectAs(self, method.entry().receiver());
            callNative(method, delegator != null ? delegator : vm.heap().get(target), property, count);
        } else {
            evaluateStored(found.value(), found.definer(), self, target, property, count);
        }
    }

    private void evaluateStored(long value, long definer, long self, long target, int property, int count) {
        int payload = Value.payload(value);
        switch (Value.tag(value)) {
            case Value.CODE, Value.OBJECT_METHOD -> {
                long invokee = Value.of(Value.tag(value) == Value.CODE ? Value.FUNCTION : Value.OBJECT, payload);
                enter(vm.methodOf(invokee), count, self, target, definer, property, invokee);
            }
            case Value.BUILTIN_METHOD -> callBuiltin(payload, count);
            default -> {
                if (count != 0) {
                    throw new Fault(ErrorCode.ARGUMENT_COUNT)
                            .explained(vm.program().names().ofCallee(definer, property, Value.NIL)
                                    + " is not a method, but got " + count);
                } else if (Value.tag(value) == Value.SELF_PRINTING) {
                    announce(new Frame.Context(self, definer, target, Value.ofProperty(property), Value.NIL));
                    stack.push(
                            TextLoads.read(vm, definer, Value.ofProperty(property), Value.of(Value.STRING, payload)));
                    say(self);
                } else {
                    stack.result = Value.isData(value)
                            ? TextLoads.read(vm, definer, Value.ofProperty(property), value)
                            : Value.NIL;
                }
            }
        }
    }

    private void announce(Frame.Context text) {
        Frame.Context outer = displayed;
        displayed = text;
        try {
            vm.debugHook().displaying(text.definingObject(), Value.payload(text.targetProperty()));
        } finally {
            displayed = outer;
        }
    }

    private void callNative(BoundClass.BoundMethod method, HeapObject self, int property, int count) {
        method.entry().arity().check(method.entry().name(), count);
        Args args = arguments(count);
        Frame frame = finish(method.entry().call(vm, self, args), args);
        if (frame != null) {
            frame.self = self.value();
            frame.targetObject = self.value();
            frame.definingObject = method.owner().classObject();
            frame.targetProperty = property;
        }
    }

    /** Displays the value on top of the stack. */
    void say(long self) {
        if (sayMethod != 0 && Value.isReference(self)) {
            Definition method = vm.properties().find(vm.heap().get(self), sayMethod);
            if (method != null && method.isCode()) {
                evaluate(method, self, self, sayMethod, 1);
                return;
            }
        }
        if (sayFunction == Value.NIL) {
            throw new Fault(ErrorCode.NO_DISPLAY_FUNCTION);
        }
        call(sayFunction, 1);
    }

    /** Evaluates {@code new}. For a TadsObject, the first argument, if any, is the superclass. */
    void construct(BoundClass type, int count, boolean isTransient) {
        if (type.type() == IntrinsicClass.TADS_OBJECT) {
            instantiate(count == 0 ? Value.NIL : stack.pop(), Math.max(0, count - 1), isTransient);
            return;
        }
        NativeFunction constructor = type.definition().constructor();
        if (constructor == null) {
            throw new Fault(ErrorCode.CLASS_HAS_NO_CONSTRUCTOR);
        }
        Args args = arguments(count);
        long created = constructor.call(vm, args);
        if (isTransient && Value.isReference(created)) {
            vm.heap().get(created).makeTransient();
        }
        finish(created, args);
    }

    /** Makes an instance of a TadsObject and runs its constructor, which the compiler has made return self. */
    void instantiate(long superclass, int count, boolean isTransient) {
        TadsObject object = Value.isObject(superclass) && vm.heap().get(superclass) instanceof TadsObject parent
                ? parent.newInstance()
                : TadsObject.instanceOf(vm, superclass);
        if (isTransient) {
            object.makeTransient();
        }
        long self = vm.heap().add(object);
        PropertyCell constructor = object.lineage().placeOf(vm.heap(), 0, constructProperty);
        if (Value.isCode(constructor.value())) {
            // As in the reference, the target is the constructor's own class, whose order "inherited" then follows.
            evaluate(constructor, self, constructor.definer, count);
        } else if (count == 0) {
            stack.result = self;
        } else {
            throw new Fault(ErrorCode.ARGUMENT_COUNT)
                    .explained(vm.program().names().of(superclass) + " has no constructor, but got " + count);
        }
    }

    private Args arguments(int count) {
        Args args = spareArguments != null ? spareArguments : new Args(vm, stack.values);
        spareArguments = null;
        args.aimAt(stack.size, count);
        return args;
    }

    /** Ends an intrinsic's call, or opens and returns the frame of the task that it asked for. */
    private @Nullable Frame finish(long result, Args args) {
        int count = args.count();
        NativeTask task = requestedTask;
        if (result == Value.PENDING && task != null) {
            requestedTask = null;
            return stack.enterTask(task, count);
        }
        spareArguments = args;
        stack.size -= count;
        stack.result = result;
        return null;
    }
}
