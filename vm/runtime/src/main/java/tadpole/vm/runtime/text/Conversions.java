package tadpole.vm.runtime.text;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Turns values into text. */
public final class Conversions {
    private Conversions() {}

    /** The implicit conversion, as in {@code 'text' + value}. */
    public static String toText(Vm vm, long value) {
        if (Value.isInt(value)) {
            return Integer.toString(Value.payload(value));
        }
        String text = Value.isReference(value) ? vm.heap().get(value).toText(vm) : null;
        if (text == null) {
            throw new Fault(ErrorCode.NO_STR_CONV);
        }
        return text;
    }
}
