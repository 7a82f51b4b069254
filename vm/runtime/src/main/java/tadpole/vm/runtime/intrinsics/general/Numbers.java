package tadpole.vm.runtime.intrinsics.general;

import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The functions that take either kind of number, and those that make numbers of text. */
final class Numbers {
    private Numbers() {}

    static long abs(Vm vm, Args args) {
        long value = args.get(0);
        return Value.isInt(value)
                ? Value.ofInt(Math.abs(Value.payload(value)))
                : vm.heap().add(bigNumber(vm, value).abs());
    }

    static long sign(Vm vm, Args args) {
        long value = args.get(0);
        return Value.ofInt(
                Value.isInt(value)
                        ? Integer.signum(Value.payload(value))
                        : bigNumber(vm, value).signum());
    }

    private static BigNumber bigNumber(Vm vm, long value) {
        BigNumber number = vm.objectAs(value, BigNumber.class);
        if (number == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE);
        }
        return number;
    }

    /** The optional second argument of the conversion functions. */
    static int radix(Vm vm, Args args) {
        int radix = args.count() > 1 ? BigNumber.rounded(vm, args.get(1)) : 10;
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("the radix is " + radix + ", not 2 to 36");
        }
        return radix;
    }

    static long toInteger(Vm vm, Args args) {
        long value = args.get(0);
        if (Value.isString(value)) {
            return Value.ofInt(numeral(vm, args).toInteger());
        }
        return Value.ofInt(BigNumber.rounded(vm, toNumber(vm, args)));
    }

    static long toNumber(Vm vm, Args args) {
        long value = args.get(0);
        if (value == Value.NIL || value == Value.TRUE) {
            return Value.ofInt(value == Value.TRUE ? 1 : 0);
        }
        return BigNumber.isNumber(vm, value) ? value : numeral(vm, args).toNumber(vm);
    }

    private static Numeral numeral(Vm vm, Args args) {
        String text = args.string(0).strip();
        return new Numeral(text.equals("true") ? "1" : text.equals("nil") ? "0" : text, radix(vm, args));
    }
}
