package tadpole.vm.runtime.text;

import java.util.Locale;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.collection.ListObject;
import tadpole.vm.runtime.collection.VectorObject;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.number.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Turns values into text. */
public final class Conversions {
    /** Containers nested deeper than this are taken to be circular. */
    private static final int DEEPEST_NESTING = 256;

    private Conversions() {}

    /** The implicit conversion, as in {@code 'text' + value}. Nil is no text at all. */
    public static String toText(Vm vm, long value) {
        return value == Value.NIL ? "" : toExplicitText(vm, value);
    }

    /** What {@code toString(value)} gives. Nil is the word. */
    public static String toExplicitText(Vm vm, long value) {
        return Value.isString(value) ? vm.string(value) : convert(vm, value, 10, true, 0);
    }

    /** What {@code toString(value, radix, signed)} gives. */
    public static String toExplicitText(Vm vm, long value, int radix, boolean signed) {
        return convert(vm, value, radix, signed, 0);
    }

    private static String convert(Vm vm, long value, int radix, boolean signed, int depth) {
        int payload = Value.payload(value);
        return switch (Value.tag(value)) {
            case Value.NIL_TAG -> "nil";
            case Value.TRUE_TAG -> "true";
            case Value.STRING -> vm.string(value);
            case Value.INTEGER -> digits(signed ? payload : Integer.toUnsignedLong(payload), radix);
            case Value.LIST, Value.OBJECT -> ofObject(vm, vm.heap().get(value), radix, signed, depth);
            case Value.PROPERTY -> symbol(vm, value, "property#" + payload);
            case Value.FUNCTION -> symbol(vm, value, "function#" + Integer.toHexString(payload));
            case Value.ENUM -> symbol(vm, value, "enum#" + payload);
            case Value.BUILTIN -> symbol(vm, value, "builtin#" + (payload >>> 16) + "." + (payload & 0xFFFF));
            default -> throw new Fault(ErrorCode.NO_STR_CONV);
        };
    }

    private static String digits(long number, int radix) {
        return radix == 10 ? Long.toString(number) : Long.toString(number, radix).toUpperCase(Locale.ROOT);
    }

    private static String ofObject(Vm vm, HeapObject object, int radix, boolean signed, int depth) {
        if (object instanceof ListObject list) {
            return join(vm, list.elements(), radix, signed, depth);
        } else if (object instanceof VectorObject vector && object.intrinsicClass() == IntrinsicClass.VECTOR) {
            return join(vm, vector.toArray(), radix, signed, depth);
        } else if (radix != 10 && object instanceof BigNumber number && isWhole(number)) {
            return number.toBigInteger().toString(radix).toUpperCase(Locale.ROOT);
        }
        String text = object.toText(vm);
        if (text != null) {
            return text;
        }
        int method = vm.program().exportedProperty("objToString");
        if (method != 0 && vm.properties().find(object, method) != null) {
            long result = vm.callMethodNow(object.value(), method);
            if (Value.isString(result)) {
                return vm.string(result);
            }
        }
        return symbol(vm, object.value(), "object#" + object.id());
    }

    private static boolean isWhole(BigNumber number) {
        return number.isFinite() && number.decimal().stripTrailingZeros().scale() <= 0;
    }

    private static String join(Vm vm, long[] elements, int radix, boolean signed, int depth) {
        if (depth > DEEPEST_NESTING) {
            throw new Fault(ErrorCode.STACK_OVERFLOW).explained("a vector that contains itself has no text");
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < elements.length; i++) {
            text.append(i == 0 ? "" : ",").append(convert(vm, elements[i], radix, signed, depth + 1));
        }
        return text.toString();
    }

    /** The name that the program's reflection services give a value, if it has them. */
    private static String symbol(Vm vm, long value, String fallback) {
        long services = vm.program().export("reflection.reflectionServices");
        int method = vm.program().exportedProperty("reflection.valToSymbol");
        long name = Value.isObject(services) && method != 0 ? vm.callMethodNow(services, method, value) : Value.NIL;
        return Value.isString(name) ? vm.string(name) : fallback;
    }
}
