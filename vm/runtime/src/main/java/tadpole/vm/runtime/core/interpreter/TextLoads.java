package tadpole.vm.runtime.core.interpreter;

import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.TextTracer;
import tadpole.vm.runtime.value.Value;

/**
 * The instructions that may bring a string or list onto the stack. Their fast paths know nothing of a {@link TextTracer}.
 * So whoever sets one traps them, and a trapped one then takes its general form, which does.
 */
public final class TextLoads {
    private TextLoads() {}

    public static void trap(Method method) {
        for (int index = 0; index < method.instructions.length; index++) {
            // A call with a variable count, which may be none, is carried out by the instruction before it.
            boolean isSpread = index > 0 && Op.op(method.instructions[index - 1]) == Op.VARIABLE_COUNT;
            if (isSpread || includes(method.instructions[index])) {
                method.trapInstruction(isSpread ? index - 1 : index);
            }
        }
    }

    static boolean includes(long instruction) {
        return switch (Op.op(instruction)) {
            case Op.PUSH -> mayHoldText(Op.constant(instruction));
            case Op.PROPERTY,
                    Op.PROPERTY_OF_SELF,
                    Op.PROPERTY_OF_LOCAL,
                    Op.PROPERTY_OF_R0,
                    Op.PROPERTY_OF_OBJECT,
                    Op.INHERIT,
                    Op.INHERIT_FROM,
                    Op.DELEGATE -> Op.count(instruction) == 0;
            case Op.INDEX -> true;
            default -> false;
        };
    }

    private static boolean mayHoldText(long value) {
        return Value.isString(value) || Value.isList(value);
    }

    /** The value that the program is to get for one that it has read. */
    static long read(Vm vm, long holder, long key, long value) {
        TextTracer tracer = vm.text().tracer();
        return tracer != null && mayHoldText(value) ? tracer.read(holder, key, value) : value;
    }
}
