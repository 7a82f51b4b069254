package tadpole.vm.runtime.intrinsics.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import tadpole.vm.image.StoredNumber;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.NativeMethod;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.NumberFormat;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** BigNumber's constructor and methods. */
public final class BigNumberMethods {
    public static final MethodTable TABLE = MethodTable.builder(BigNumber.class)
            .add(0, "formatString", Arity.between(0, 6), BigNumberMethods::formatString)
            .add(1, "equalRound", Arity.exactly(1), BigNumberMethods::equalRound)
            .add(2, "getPrecision", Arity.NONE, (vm, self, args) -> Value.ofInt(self.precision()))
            .add(3, "setPrecision", Arity.exactly(1), BigNumberMethods::setPrecision)
            .add(4, "getFraction", Arity.NONE, function((x, context) -> x.subtract(x.setScale(0, RoundingMode.DOWN))))
            .add(5, "getWhole", Arity.NONE, toWhole(RoundingMode.DOWN))
            .add(6, "roundToDecimal", Arity.exactly(1), BigNumberMethods::roundToDecimal)
            .add(7, "getAbs", Arity.NONE, (vm, self, args) -> vm.heap().add(self.abs()))
            .add(8, "getCeil", Arity.NONE, toWhole(RoundingMode.CEILING))
            .add(9, "getFloor", Arity.NONE, toWhole(RoundingMode.FLOOR))
            .add(10, "getScale", Arity.NONE, BigNumberMethods::getScale)
            .add(11, "scaleTen", Arity.exactly(1), BigNumberMethods::scaleTen)
            .add(12, "negate", Arity.NONE, (vm, self, args) -> self.negate(vm))
            .add(13, "copySignFrom", Arity.exactly(1), BigNumberMethods::copySignFrom)
            .add(14, "isNegative", Arity.NONE, (vm, self, args) -> Value.ofBoolean(self.isNegative()))
            .add(15, "divideBy", Arity.exactly(1), BigNumberMethods::divideBy)
            .add(16, "sine", Arity.NONE, function(Trigonometry::sine))
            .add(17, "cosine", Arity.NONE, function(Trigonometry::cosine))
            .add(18, "tangent", Arity.NONE, function(Trigonometry::tangent))
            .add(19, "degreesToRadians", Arity.NONE, function(Trigonometry::toRadians))
            .add(20, "radiansToDegrees", Arity.NONE, function(Trigonometry::toDegrees))
            .add(21, "arcsine", Arity.NONE, function(Trigonometry::arcsine))
            .add(22, "arccosine", Arity.NONE, function(Trigonometry::arccosine))
            .add(23, "arctangent", Arity.NONE, function(Trigonometry::arctangent))
            .add(24, "sqrt", Arity.NONE, function(Exponentials::sqrt))
            .add(25, "logE", Arity.NONE, function(Exponentials::log))
            .add(26, "expE", Arity.NONE, function(Exponentials::exp))
            .add(27, "log10", Arity.NONE, function(Exponentials::log10))
            .add(28, "raiseToPower", Arity.exactly(1), BigNumberMethods::raiseToPower)
            .add(29, "sinh", Arity.NONE, function(Exponentials::sinh))
            .add(30, "cosh", Arity.NONE, function(Exponentials::cosh))
            .add(31, "tanh", Arity.NONE, function(Exponentials::tanh))
            .addStatic(32, "getPi", Arity.exactly(1), BigNumberMethods::getPi)
            .addStatic(33, "getE", Arity.exactly(1), BigNumberMethods::getE)
            .add(34, "numType", Arity.NONE, (vm, self, args) -> Value.ofInt(numType(self)))
            .build();

    /** Moving the point further than this takes any number out of range. */
    private static final int FARTHEST_PLACE = 200_000;

    private static final int TYPE_NUMBER = 0x1;
    private static final int TYPE_NAN = 0x2;
    private static final int TYPE_POSITIVE_INFINITY = 0x4;
    private static final int TYPE_NEGATIVE_INFINITY = 0x8;
    private static final int TYPE_POSITIVE_ZERO = 0x10;
    private static final int TYPE_NEGATIVE_ZERO = 0x20;

    public BigNumberMethods() {}

    @FunctionalInterface
    private interface MathFunction {
        BigDecimal apply(BigDecimal x, MathContext context);
    }

    public static long construct(Vm vm, Args args) {
        Arity.between(1, 2).check("new BigNumber", args.count());
        long source = args.get(0);
        BigNumber number = Value.isString(source) ? BigNumber.parse(args.string(0)) : BigNumber.from(vm, source);
        if (number == null) {
            throw new Fault(ErrorCode.NOT_A_NUMBER);
        }
        int precision = args.count() > 1 ? precisionAt(args, 1) : number.precision();
        // The reference rounds only a BigNumber. Of a string or an integer it drops the digits that do not fit.
        RoundingMode mode = Value.isObject(source) ? RoundingMode.HALF_EVEN : RoundingMode.DOWN;
        return vm.heap().add(number.withPrecision(precision, mode));
    }

    private static int precisionAt(Args args, int index) {
        int precision = args.integer(index);
        if (precision < 1 || precision > StoredNumber.MOST_DIGITS) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED)
                    .explained("the precision is " + precision + " and must be 1 to " + StoredNumber.MOST_DIGITS);
        }
        return precision;
    }

    private static BigNumber operand(Vm vm, Args args) {
        BigNumber operand = BigNumber.from(vm, args.get(0));
        if (operand == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                    .explained("the argument must be an integer or a BigNumber");
        }
        return operand;
    }

    private static NativeMethod<BigNumber> function(MathFunction function) {
        return (vm, self, args) -> apply(vm, self, self.precision(), function);
    }

    private static NativeMethod<BigNumber> toWhole(RoundingMode mode) {
        return function((x, context) -> x.setScale(0, mode));
    }

    /** An infinity or NaN is its own result. */
    private static long apply(Vm vm, BigNumber x, int precision, MathFunction function) {
        return x.isFinite() ? compute(vm, x.decimal(), precision, function) : x.value();
    }

    private static long compute(Vm vm, BigDecimal x, int precision, MathFunction function) {
        return vm.heap()
                .add(new BigNumber(function.apply(x, Series.digits(precision + Series.GUARD_DIGITS)), precision));
    }

    private static long formatString(Vm vm, BigNumber self, Args args) {
        NumberFormat format = new NumberFormat(
                countAt(args, 0),
                args.integer(1, 0),
                countAt(args, 2),
                countAt(args, 3),
                countAt(args, 4),
                args.has(5) ? args.string(5) : " ");
        return vm.newString(format.format(self));
    }

    private static int countAt(Args args, int index) {
        return Math.min(args.integer(index, -1), FARTHEST_PLACE);
    }

    private static int placesAt(Args args, int index) {
        return Math.max(-FARTHEST_PLACE, Math.min(args.integer(index), FARTHEST_PLACE));
    }

    private static long equalRound(Vm vm, BigNumber self, Args args) {
        BigNumber other = operand(vm, args);
        MathContext coarser = Series.digits(Math.min(self.precision(), other.precision()));
        return Value.ofBoolean(self.isFinite()
                && other.isFinite()
                && self.decimal().round(coarser).compareTo(other.decimal().round(coarser)) == 0);
    }

    private static long setPrecision(Vm vm, BigNumber self, Args args) {
        return vm.heap().add(self.withPrecision(precisionAt(args, 0), RoundingMode.HALF_EVEN));
    }

    private static long roundToDecimal(Vm vm, BigNumber self, Args args) {
        int places = Math.min(placesAt(args, 0), self.decimal().scale());
        return apply(vm, self, self.precision(), (x, context) -> x.setScale(places, RoundingMode.HALF_EVEN));
    }

    private static long getScale(Vm vm, BigNumber self, Args args) {
        return self.isFinite() ? Value.ofInt(self.stored().exponent()) : Value.NIL;
    }

    private static long scaleTen(Vm vm, BigNumber self, Args args) {
        int places = placesAt(args, 0);
        return apply(vm, self, self.precision(), (x, context) -> x.scaleByPowerOfTen(places));
    }

    private static long copySignFrom(Vm vm, BigNumber self, Args args) {
        return vm.heap().add(self.withSign(operand(vm, args).isNegative()));
    }

    private static long divideBy(Vm vm, BigNumber self, Args args) {
        BigNumber divisor = operand(vm, args);
        if (!self.isFinite() || !divisor.isFinite()) {
            long special = self.divide(vm, args.get(0));
            return vm.newList(special, special);
        }
        int precision = Math.max(self.precision(), divisor.precision());
        BigDecimal quotient = BigNumber.quotient(
                        self.decimal(), divisor.decimal(), new MathContext(precision, RoundingMode.DOWN))
                .setScale(0, RoundingMode.DOWN);
        BigDecimal remainder = self.decimal().subtract(quotient.multiply(divisor.decimal()));
        return vm.newList(
                vm.heap().add(new BigNumber(quotient, precision)), vm.heap().add(new BigNumber(remainder, precision)));
    }

    private static long raiseToPower(Vm vm, BigNumber self, Args args) {
        BigNumber exponent = operand(vm, args);
        if (!exponent.isFinite()) {
            return exponent.value();
        }
        int precision = Math.max(self.precision(), exponent.precision());
        return apply(vm, self, precision, (x, context) -> Exponentials.power(x, exponent.decimal(), context));
    }

    private static long getPi(Vm vm, Args args) {
        return compute(vm, BigDecimal.ONE, precisionAt(args, 0), (one, context) -> Trigonometry.pi(context));
    }

    private static long getE(Vm vm, Args args) {
        return compute(vm, BigDecimal.ONE, precisionAt(args, 0), Exponentials::exp);
    }

    private static int numType(BigNumber number) {
        if (number.isNaN()) {
            return TYPE_NAN;
        } else if (!number.isFinite()) {
            return number.isNegative() ? TYPE_NEGATIVE_INFINITY : TYPE_POSITIVE_INFINITY;
        }
        return TYPE_NUMBER | (number.signum() != 0 ? 0 : number.isNegative() ? TYPE_NEGATIVE_ZERO : TYPE_POSITIVE_ZERO);
    }
}
