package tadpole.vm.runtime.core.interpreter;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.code.Outcome;
import tadpole.vm.runtime.code.SwitchTable;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The instructions that {@link SimpleInstructions} leaves out, and the full form of those that it only handles in part. */
final class GeneralInstructions {
    private final Vm vm;
    private final CallStack stack;
    private final Invoker invoker;
    private final Operators operators;

    GeneralInstructions(Vm vm, CallStack stack, Invoker invoker, Operators operators) {
        this.vm = vm;
        this.stack = stack;
        this.invoker = invoker;
        this.operators = operators;
    }

    void execute(Frame frame, long instruction) {
        int op = Op.op(instruction);
        int large = Op.large(instruction);
        if (Operators.includes(op)) {
            operators.apply(op);
            return;
        }
        switch (op) {
            case Op.RETURN, Op.RETURN_R0 -> {
                stack.result = op == Op.RETURN ? stack.pop() : stack.result;
                stack.leave(false);
            }
            case Op.SAY -> invoker.say(frame.self);
            case Op.SWITCH -> frame.pc = targetFor(frame.method.decoded.switches[large], stack.pop());
            case Op.RETURN_SUBROUTINE -> frame.pc = integer(stack.values[frame.base + large]);
            case Op.VARIABLE_COUNT -> call(frame, frame.method.instructions[frame.pc++], integer(stack.pop()));
            case Op.DROP_NAMED_ARGUMENTS ->
                stack.size -= frame.method.decoded.texts.get(large).size();
            case Op.PUSH_TEXT ->
                stack.push(vm.newString(frame.method.decoded.texts.get(large).get(0)));
            case Op.PUSH_ARGUMENT_COUNT -> stack.push(Value.ofInt(frame.argumentCount));
            case Op.PUSH_ARGUMENT_LIST -> {
                long[] all = frame.arguments();
                stack.push(vm.newList(Arrays.copyOfRange(all, Math.min(large, all.length), all.length)));
            }
            case Op.SPREAD_LIST -> spread(stack.pop(), integer(stack.pop()));
            case Op.SET_PROPERTY -> setProperty(property(instruction), stack.pop());
            case Op.SET_PROPERTY_OF_SELF -> setProperty(property(instruction), frame.self);
            case Op.CHECK_DATA_PROPERTY -> checkDataProperty(Op.small(instruction));
            case Op.BOOLIZE -> stack.push(logical(stack.pop()));
            case Op.EQUALS, Op.COMPARE -> stack.push(Value.ofBoolean(holds(instruction)));
            case Op.JUMP_EQUALS, Op.JUMP_COMPARE -> frame.pc = holds(instruction) ? large : frame.pc;
            case Op.NEXT -> next(frame, instruction);
            case Op.JUMP_SUBROUTINE -> {
                stack.push(Value.ofInt(frame.pc));
                frame.pc = large;
            }
            case Op.PUSH_TARGET_PROPERTY -> stack.push(FrameFastPaths.targetProperty(frame));
            case Op.PUSH_TARGET_OBJECT -> stack.push(FrameFastPaths.targetObject(frame));
            case Op.PUSH_DEFINING_OBJECT -> stack.push(FrameFastPaths.definingObject(frame));
            case Op.STORE_CONTEXT ->
                stack.push(vm.newList(
                        frame.self, Value.ofProperty(frame.targetProperty), frame.targetObject, frame.definingObject));
            case Op.LOAD_CONTEXT -> loadContext(frame, vm.elements(stack.pop()));
            case Op.GET_OUTER -> stack.push(stack.values[outer(frame, instruction).base + large]);
            case Op.SET_OUTER -> stack.values[outer(frame, instruction).base + large] = stack.pop();
            case Op.OUTER_ARGUMENT_COUNT -> stack.push(Value.ofInt(outer(frame, instruction).argumentCount));
            case Op.INVALID -> throw invalidInstruction(frame);
            case Op.CALL_EXTERNAL -> throw new Fault(ErrorCode.EXTERNAL_CALL_UNSUPPORTED);
            case Op.BREAK -> {
                if (!vm.debugHook().isPresent()) {
                    throw new Fault(ErrorCode.STRAY_BREAKPOINT_INSTRUCTION);
                }
                vm.debugHook().breakRequested();
            }
            default -> call(frame, instruction, Op.count(instruction));
        }
    }

    private void call(Frame frame, long instruction, int count) {
        int large = Op.large(instruction);
        switch (Op.op(instruction)) {
            case Op.CALL -> invoker.call(Value.of(Value.FUNCTION, large), count);
            case Op.CALL_POINTER -> callPointer(frame, stack.pop(), count);
            case Op.CALL_BUILTIN -> invoker.callBuiltin(large, count);
            case Op.NEW -> invoker.construct(vm.program().classAt(large), count, false);
            case Op.NEW_TRANSIENT -> invoker.construct(vm.program().classAt(large), count, true);
            case Op.INHERIT -> invoker.inherit(frame, property(instruction), count);
            case Op.INHERIT_FROM ->
                invoker.callProperty(frame.self, Value.ofObject(large), property(instruction), count);
            case Op.DELEGATE -> {
                int property = property(instruction);
                invoker.callProperty(frame.self, stack.pop(), property, count);
            }
            case Op.PROPERTY -> callProperty(property(instruction), stack.pop(), count);
            case Op.PROPERTY_OF_SELF -> callProperty(property(instruction), frame.self, count);
            case Op.PROPERTY_OF_LOCAL -> callProperty(property(instruction), stack.values[frame.base + large], count);
            case Op.PROPERTY_OF_R0 -> callProperty(property(instruction), stack.result, count);
            case Op.PROPERTY_OF_OBJECT -> callProperty(property(instruction), Value.ofObject(large), count);
            default -> throw invalidInstruction(frame);
        }
    }

    private int targetFor(SwitchTable table, long value) {
        for (int i = 0; i < table.values.length; i++) {
            if (vm.equal(value, table.values[i])) {
                return table.targets[i];
            }
        }
        return table.targets[table.values.length];
    }

    private boolean holds(long instruction) {
        long right = stack.pop();
        long left = stack.pop();
        if (Op.op(instruction) == Op.EQUALS || Op.op(instruction) == Op.JUMP_EQUALS) {
            return Op.accepts(instruction, vm.equal(left, right) ? Outcome.SAME : Outcome.LESS);
        }
        int order = vm.compare(left, right);
        return Op.accepts(instruction, order < 0 ? Outcome.LESS : order == 0 ? Outcome.SAME : Outcome.GREATER);
    }

    private static long logical(long value) {
        long logical = OperatorFastPaths.logical(value);
        if (logical == OperatorFastPaths.UNKNOWN) {
            throw new Fault(ErrorCode.HAS_NO_TRUTH_VALUE);
        }
        return logical;
    }

    private void next(Frame frame, long instruction) {
        long iterator = stack.values[frame.base + Op.small(instruction)];
        long next = Value.isObject(iterator) ? vm.heap().get(iterator).nextValue(vm) : Value.EMPTY;
        if (next == Value.EMPTY) {
            frame.pc = Op.large(instruction);
        } else {
            stack.push(next);
        }
    }

    private void callProperty(int property, long target, int count) {
        invoker.callProperty(target, target, property, count);
    }

    private void callPointer(Frame frame, long function, int count) {
        if (Value.tag(function) == Value.PROPERTY && frame.self != Value.NIL) {
            callProperty(Value.payload(function), frame.self, count);
        } else {
            invoker.call(function, count);
        }
    }

    void stepTask(Frame frame) {
        NativeTask task = Objects.requireNonNull(frame.task);
        long result = task.step(vm, stack.result);
        if (result != Value.PENDING) {
            stack.result = result;
            stack.leave(false);
        }
    }

    private int property(long instruction) {
        if (Op.small(instruction) != Op.PROPERTY_FROM_STACK) {
            return Op.small(instruction);
        }
        long pointer = stack.pop();
        if (Value.tag(pointer) != Value.PROPERTY) {
            throw new Fault(ErrorCode.NOT_A_PROPERTY);
        }
        return Value.payload(pointer);
    }

    void setProperty(int property, long target) {
        if (!Value.isReference(target)) {
            throw invoker.notAnObject(target, "set", property);
        }
        vm.heap().get(target).setProperty(vm, property, stack.pop());
    }

    private void checkDataProperty(int operand) {
        boolean fromStack = operand == Op.PROPERTY_FROM_STACK;
        int property = fromStack ? Value.payload(stack.values[stack.size - 1]) & 0xFFFF : operand;
        long target = stack.values[stack.size - (fromStack ? 2 : 1)];
        Definition found =
                Value.isObject(target) ? vm.properties().find(vm.heap().get(target), property) : null;
        if (!Value.isObject(target) || (found != null && !Value.isData(found.value()))) {
            throw new Fault(ErrorCode.SIDE_EFFECT_FORBIDDEN);
        }
    }

    private void spread(long value, int count) {
        long[] elements = vm.elements(value);
        long[] arguments = elements == null ? new long[] {value} : elements;
        stack.pushArguments(arguments);
        stack.push(Value.ofInt(count + arguments.length));
    }

    private static void loadContext(Frame frame, long @Nullable [] context) {
        if (context == null || context.length < 4) {
            throw new Fault(ErrorCode.NOT_A_LIST);
        }
        frame.self = context[0];
        frame.targetProperty = Value.payload(context[1]) & 0xFFFF;
        frame.targetObject = context[2];
        frame.definingObject = context[3];
    }

    private Frame outer(Frame frame, long instruction) {
        Frame outer = stack.callerOf(frame);
        for (int level = Op.small(instruction); level > 0 && outer != null; level--) {
            outer = stack.callerOf(outer);
        }
        if (outer == null) {
            throw new Fault(ErrorCode.NO_SUCH_FRAME);
        }
        return outer;
    }

    /** No run-time error, since a game that caught it would go on with damaged code. */
    private static FormatException invalidInstruction(Frame frame) {
        return new FormatException("the function at address " + frame.method.address()
                + " has an invalid instruction at offset " + frame.offset());
    }

    private static int integer(long value) {
        if (!Value.isInt(value)) {
            throw new Fault(ErrorCode.NOT_AN_INTEGER);
        }
        return Value.payload(value);
    }
}
