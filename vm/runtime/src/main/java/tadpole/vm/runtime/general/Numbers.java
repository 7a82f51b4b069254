package tadpole.vm.runtime.general;

import java.math.BigInteger;
import java.math.RoundingMode;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.intrinsic.Args;
import tadpole.vm.runtime.number.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The functions that take either kind of number, and those that make numbers of text. */
final class Numbers {
    private Numbers() {}

    static long abs(Vm vm, Args args) {
        long value = args.get(0);
        if (signOf(vm, value) >= 0) {
            return value;
        }
        return Value.isInt(value) ? Value.ofInt(-Value.payload(value)) : vm.heap().get(value).negate(vm);
    }

    static long sign(Vm vm, Args args) {
        return Value.ofInt(signOf(vm, args.get(0)));
    }

    private static int signOf(Vm vm, long value) {
        if (Value.isInt(value)) {
            return Integer.signum(Value.payload(value));
        }
        BigNumber number = vm.objectAs(value, BigNumber.class);
        if (number == null) {
            throw new Fault(ErrorCode.BAD_TYPE_BIF);
        }
        return number.decimal().signum();
    }

    static boolean isNumber(Vm vm, long value) {
        return Value.isInt(value) || vm.objectAs(value, BigNumber.class) != null;
    }

    /** An integer, or a BigNumber rounded to one. */
    static int rounded(Vm vm, long value) {
        if (Value.isInt(value)) {
            return Value.payload(value);
        }
        BigNumber number = vm.objectAs(value, BigNumber.class);
        if (number == null) {
            throw new Fault(ErrorCode.NUM_VAL_REQD);
        }
        BigInteger whole = number.decimal().setScale(0, RoundingMode.HALF_UP).toBigInteger();
        if (whole.bitLength() >= Integer.SIZE) {
            throw new Fault(ErrorCode.NUM_OVERFLOW);
        }
        return whole.intValue();
    }

    /** The optional second argument of the conversion functions. */
    static int radix(Vm vm, Args args) {
        int radix = args.count() > 1 ? rounded(vm, args.get(1)) : 10;
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new Fault(ErrorCode.BAD_VAL_BIF).explained("the radix is " + radix + ", not 2 to 36");
        }
        return radix;
    }

    static long toInteger(Vm vm, Args args) {
        long value = args.get(0);
        if (Value.isString(value)) {
            return Value.ofInt(new Numeral(vm.string(value), radix(vm, args)).toInteger());
        }
        return Value.ofInt(rounded(vm, toNumber(vm, args)));
    }

    static long toNumber(Vm vm, Args args) {
        long value = args.get(0);
        if (value == Value.NIL || value == Value.TRUE) {
            return Value.ofInt(value == Value.TRUE ? 1 : 0);
        }
        return isNumber(vm, value) ? value : new Numeral(vm.string(value), radix(vm, args)).toNumber(vm);
    }
}
