package tadpole.vm.runtime.core.data;

import java.util.Locale;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Turns values into text. */
public final class Conversions {
    /** Containers nested deeper than this are taken to be circular. */
    private static final int DEEPEST_NESTING = 256;

    private static final Conversions IMPLICIT = new Conversions("", 10, true);
    private static final Conversions EXPLICIT = new Conversions("nil", 10, true);

    private final String nil;
    private final int radix;
    private final boolean signed;

    private Conversions(String nil, int radix, boolean signed) {
        this.nil = nil;
        this.radix = radix;
        this.signed = signed;
    }

    /** The implicit conversion, as in {@code concat(value)}. Nil is no text at all, even in a list. */
    public static String toText(Vm vm, long value) {
        return IMPLICIT.convert(vm, value, 0);
    }

    /** What {@code toString(value)} gives. Nil is the word. */
    public static String toExplicitText(Vm vm, long value) {
        return EXPLICIT.convert(vm, value, 0);
    }

    /** What {@code toString(value, radix, signed)} gives. */
    public static String toExplicitText(Vm vm, long value, int radix, boolean signed) {
        return new Conversions("nil", radix, signed).convert(vm, value, 0);
    }

    private String convert(Vm vm, long value, int depth) {
        int payload = Value.payload(value);
        return switch (Value.tag(value)) {
            case Value.NIL_TAG -> nil;
            case Value.TRUE_TAG -> "true";
            case Value.STRING -> vm.string(value);
            case Value.INTEGER -> digits(signed ? payload : Integer.toUnsignedLong(payload));
            case Value.LIST, Value.OBJECT -> ofObject(vm, vm.heap().get(value), depth);
            case Value.PROPERTY -> symbol(vm, value, "property#" + payload);
            case Value.FUNCTION -> symbol(vm, value, "function#" + Integer.toHexString(payload));
            case Value.ENUM -> symbol(vm, value, "enum#" + payload);
            case Value.BUILTIN -> symbol(vm, value, "builtin#" + (payload >>> 16) + "." + (payload & 0xFFFF));
            default -> throw new Fault(ErrorCode.HAS_NO_TEXT_FORM);
        };
    }

    private String digits(long number) {
        return radix == 10
                ? Long.toString(number)
                : Long.toString(number, radix).toUpperCase(Locale.ROOT);
    }

    private String ofObject(Vm vm, HeapObject object, int depth) {
        if (object instanceof ListObject list) {
            return join(vm, list.elements(), depth);
        } else if (object instanceof VectorObject vector && object.intrinsicClass() == IntrinsicClass.VECTOR) {
            return join(vm, vector.toArray(), depth);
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

    private String join(Vm vm, long[] elements, int depth) {
        if (depth > DEEPEST_NESTING) {
            throw new Fault(ErrorCode.CALLS_NESTED_TOO_DEEPLY).explained("a vector that contains itself has no text");
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < elements.length; i++) {
            vm.text().append(text.append(i == 0 ? "" : ","), convert(vm, elements[i], depth + 1));
        }
        return vm.text().finish(text);
    }

    /** The name that the program's reflection services give a value, if it has them. */
    private static String symbol(Vm vm, long value, String fallback) {
        long services = vm.program().export("reflection.reflectionServices");
        int method = vm.program().exportedProperty("reflection.valToSymbol");
        long name = Value.isObject(services) && method != 0 ? vm.callMethodNow(services, method, value) : Value.NIL;
        return Value.isString(name) ? vm.string(name) : fallback;
    }
}
