package tadpole.vm.runtime.core.interpreter;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** The property without code that the game is about to read or display. It opens no frame, so a debugger is lent one. */
public final class PendingValue {
    private PendingValue() {}

    /** Traps the instructions that may read one of some properties. */
    public static void trapReads(Method method, IntPredicate properties) {
        for (int index = 0; index < method.instructions.length; index++) {
            long instruction = method.instructions[index];
            boolean isSpread = index > 0 && Op.op(method.instructions[index - 1]) == Op.VARIABLE_COUNT;
            if (evaluates(instruction)
                    && (isSpread || Op.count(instruction) == 0)
                    && (Op.small(instruction) == Op.PROPERTY_FROM_STACK || properties.test(Op.small(instruction)))) {
                method.trapInstruction(isSpread ? index - 1 : index);
            }
        }
    }

    private static boolean evaluates(long instruction) {
        return switch (Op.op(instruction)) {
            case Op.PROPERTY, Op.PROPERTY_OF_SELF, Op.PROPERTY_OF_LOCAL, Op.PROPERTY_OF_R0, Op.PROPERTY_OF_OBJECT ->
                true;
            case Op.INHERIT, Op.INHERIT_FROM, Op.DELEGATE -> true;
            default -> false;
        };
    }

    /**
     * A frame on no stack, with the context that a method of the property would have. The VM must be within {@link
     * DebugHook#displaying} or {@link DebugHook#trapped}. Null if the trapped instruction reads no plain value.
     */
    public static @Nullable Frame frame(Vm vm) {
        Frame.Context context = vm.interpreter().displayed();
        context = context != null ? context : read(vm, vm.interpreter().stack());
        return context == null
                ? null
                : Frame.detached(vm.interpreter().stack().taskMethod, context, new long[0], new long[0]);
    }

    private static Frame.@Nullable Context read(Vm vm, CallStack stack) {
        Frame frame = stack.top;
        int operand = stack.size;
        long instruction = frame.pc > 0 ? frame.method.instructions[frame.pc - 1] : Op.STEP_TASK;
        int count = Op.count(instruction);
        if (Op.op(instruction) == Op.VARIABLE_COUNT) {
            count = Value.payload(stack.values[--operand]);
            instruction = frame.method.instructions[frame.pc];
        }
        if (!evaluates(instruction) || count != 0) {
            return null;
        }
        int op = Op.op(instruction);
        long property = Op.small(instruction) == Op.PROPERTY_FROM_STACK
                ? stack.values[--operand]
                : Value.ofProperty(Op.small(instruction));
        long target =
                switch (op) {
                    case Op.PROPERTY, Op.DELEGATE -> stack.values[operand - 1];
                    case Op.PROPERTY_OF_LOCAL -> stack.values[frame.base + Op.large(instruction)];
                    case Op.PROPERTY_OF_R0 -> stack.result;
                    case Op.PROPERTY_OF_OBJECT, Op.INHERIT_FROM -> Value.ofObject(Op.large(instruction));
                    case Op.INHERIT -> frame.targetObject == Value.NIL ? frame.self : frame.targetObject;
                    default -> frame.self;
                };
        if (Value.tag(property) != Value.PROPERTY
                || !Value.isObject(target)
                || !(vm.heap().peek(target) instanceof TadsObject object)) {
            return null;
        }
        Definition found = op == Op.INHERIT
                ? vm.properties().findAfter(object, frame.definingObject, Value.payload(property))
                : vm.properties().find(object, Value.payload(property));
        if (found != null && (found.method() != null || !Value.isData(found.value()))) {
            return null;
        }
        boolean keepsSelf = op == Op.INHERIT || op == Op.INHERIT_FROM || op == Op.DELEGATE;
        return new Frame.Context(
                keepsSelf ? frame.self : target,
                found == null ? Value.NIL : found.definer(),
                target,
                property,
                Value.NIL);
    }
}
