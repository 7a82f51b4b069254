package tadpole.vm.runtime.intrinsics.number;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static tadpole.vm.runtime.intrinsics.number.Series.TWO;

import java.math.BigDecimal;
import java.math.MathContext;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** Powers, roots, logarithms and the hyperbolic functions. */
final class Exponentials {
    /** A little beyond the logarithm of the largest BigNumber. A larger argument is as good as this one. */
    private static final BigDecimal LARGEST_ARGUMENT = BigDecimal.valueOf(76_000);

    /** Powers up to this are multiplied out, which keeps an exact result exact. */
    private static final BigDecimal LARGEST_MULTIPLIED_POWER = BigDecimal.valueOf(10_000);

    /** How many places of a logarithm a {@code double} gets right, even at the ends of the range. */
    private static final int ESTIMATED_PLACES = 9;

    private Exponentials() {}

    static BigDecimal sqrt(BigDecimal x, MathContext context) {
        if (x.signum() < 0) {
            throw new Fault(ErrorCode.VALUE_BEYOND_LIMITS).explained("a negative number has no square root");
        }
        return x.sqrt(context);
    }

    /** Halves the argument until the series is short, and squares the sum as often. */
    static BigDecimal exp(BigDecimal x, MathContext context) {
        BigDecimal bounded = x.min(LARGEST_ARGUMENT).max(LARGEST_ARGUMENT.negate());
        int halvings = Integer.SIZE
                - Integer.numberOfLeadingZeros(Math.abs(bounded.intValue()))
                + (int) Math.sqrt(context.getPrecision());
        MathContext wide = Series.widened(context, halvings / 3 + 2);
        BigDecimal result = Series.sum(ONE, bounded.divide(TWO.pow(halvings), wide), n -> n, wide);
        for (int i = 0; i < halvings; i++) {
            result = result.multiply(result, wide);
        }
        return result;
    }

    /** Halley's method, which triples the correct places at each step. */
    static BigDecimal log(BigDecimal x, MathContext context) {
        if (x.signum() <= 0) {
            throw new Fault(ErrorCode.VALUE_BEYOND_LIMITS).explained("only a positive number has a logarithm");
        } else if (x.compareTo(ONE) == 0) {
            return ZERO;
        }
        // Near 1 the logarithm starts with zeros, which take places and are not digits.
        int wanted = context.getPrecision() + Math.max(0, -BigNumber.exponentOf(x.subtract(ONE, context)));
        int exponent = BigNumber.exponentOf(x);
        BigDecimal log =
                BigDecimal.valueOf(Math.log(x.scaleByPowerOfTen(-exponent).doubleValue()) + exponent * Math.log(10));
        for (int places = ESTIMATED_PLACES; places < wanted; ) {
            places = Math.min(wanted, places * 3);
            MathContext step = Series.digits(places + ESTIMATED_PLACES);
            BigDecimal power = exp(log, step);
            log = log.add(x.subtract(power, step).multiply(TWO).divide(x.add(power, step), step), step);
        }
        return log;
    }

    static BigDecimal log10(BigDecimal x, MathContext context) {
        return log(x, context).divide(log(BigDecimal.TEN, context), context);
    }

    static BigDecimal power(BigDecimal base, BigDecimal exponent, MathContext context) {
        boolean whole = exponent.stripTrailingZeros().scale() <= 0;
        if (base.signum() == 0) {
            return powerOfZero(exponent);
        } else if (base.signum() < 0 && !whole) {
            throw new Fault(ErrorCode.VALUE_BEYOND_LIMITS).explained("a negative number has no fractional power");
        } else if (whole && exponent.abs().compareTo(LARGEST_MULTIPLIED_POWER) <= 0) {
            return base.pow(exponent.intValue(), context);
        }
        MathContext wide = Series.widened(context, LARGEST_ARGUMENT.precision());
        BigDecimal size = exp(log(base.abs(), wide).multiply(exponent, wide), context);
        return base.signum() < 0 && exponent.toBigInteger().testBit(0) ? size.negate() : size;
    }

    private static BigDecimal powerOfZero(BigDecimal exponent) {
        if (exponent.signum() == 0) {
            throw new Fault(ErrorCode.VALUE_BEYOND_LIMITS).explained("zero to the power zero is undefined");
        } else if (exponent.signum() < 0) {
            throw new Fault(ErrorCode.ZERO_DIVISOR);
        }
        return ZERO;
    }

    static BigDecimal sinh(BigDecimal x, MathContext context) {
        if (x.abs().compareTo(ONE) < 0) {
            // The two exponentials would cancel.
            return Series.oddTerms(x, x.multiply(x, context), context);
        }
        BigDecimal power = exp(x, context);
        return power.subtract(ONE.divide(power, context), context).divide(TWO, context);
    }

    static BigDecimal cosh(BigDecimal x, MathContext context) {
        BigDecimal power = exp(x, context);
        return power.add(ONE.divide(power, context), context).divide(TWO, context);
    }

    static BigDecimal tanh(BigDecimal x, MathContext context) {
        return sinh(x, context).divide(cosh(x, context), context);
    }
}
