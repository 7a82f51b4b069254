package tadpole.vm.runtime.intrinsics.number;

import static java.math.BigDecimal.ONE;
import static tadpole.vm.runtime.intrinsics.number.Series.TWO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** Pi, the circular functions and their inverses. */
final class Trigonometry {
    private static final BigDecimal HALF_TURN_DEGREES = BigDecimal.valueOf(180);

    /** The arctangent's series is quick below this. */
    private static final BigDecimal SMALL_TANGENT = new BigDecimal("0.25");

    /** Covers the truncation of each term of pi's series. */
    private static final int PI_GUARD_DIGITS = 8;

    /**
     * An angle is reduced by a pi with only this many more digits than the result has. That is less exact than it could
     * be, but it is the reference's way, and a program should print the same digits on both.
     */
    private static final int REDUCTION_DIGITS = 3;

    private Trigonometry() {}

    /** Machin's formula, in fixed point. */
    static BigDecimal pi(MathContext context) {
        int places = context.getPrecision() + PI_GUARD_DIGITS;
        BigInteger unit = BigInteger.TEN.pow(places);
        BigInteger quarter = arccotangent(5, unit).shiftLeft(2).subtract(arccotangent(239, unit));
        return new BigDecimal(quarter.shiftLeft(2), places).round(context);
    }

    private static BigInteger arccotangent(int x, BigInteger unit) {
        BigInteger ratio = BigInteger.valueOf(-(long) x * x);
        BigInteger power = unit.divide(BigInteger.valueOf(x));
        BigInteger sum = power;
        for (int odd = 3; power.signum() != 0; odd += 2) {
            power = power.divide(ratio);
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
        }
        return sum;
    }

    static BigDecimal toRadians(BigDecimal degrees, MathContext context) {
        return degrees.multiply(pi(context)).divide(HALF_TURN_DEGREES, context);
    }

    static BigDecimal toDegrees(BigDecimal radians, MathContext context) {
        return radians.multiply(HALF_TURN_DEGREES).divide(pi(context), context);
    }

    static BigDecimal sine(BigDecimal x, MathContext context) {
        return sineAhead(x, 0, context);
    }

    static BigDecimal cosine(BigDecimal x, MathContext context) {
        return sineAhead(x, 1, context);
    }

    static BigDecimal tangent(BigDecimal x, MathContext context) {
        return BigNumber.quotient(sine(x, context), cosine(x, context), context);
    }

    /** The sine of an angle some quarter turns beyond x. */
    private static BigDecimal sineAhead(BigDecimal x, int quarterTurns, MathContext context) {
        BigDecimal pi = pi(context);
        MathContext reduction = Series.digits(context.getPrecision() - Series.GUARD_DIGITS + REDUCTION_DIGITS);
        BigDecimal halfTurn = pi.round(reduction);
        BigDecimal quarterTurn = pi.divide(TWO, reduction);
        BigDecimal halfTurns = x.divide(halfTurn, 0, RoundingMode.DOWN);
        BigDecimal withinHalfTurn = x.subtract(halfTurns.multiply(halfTurn));
        BigDecimal quarters = withinHalfTurn.divide(quarterTurn, 0, RoundingMode.HALF_EVEN);
        BigDecimal taken = quarters.abs().compareTo(TWO) == 0
                ? halfTurn.multiply(quarters).divide(TWO)
                : quarterTurn.multiply(quarters);
        BigDecimal rest = withinHalfTurn.subtract(taken, context);
        BigDecimal ratio = rest.multiply(rest, context).negate();
        int quadrant = (2 * halfTurns.intValue() + quarters.intValue() + quarterTurns) & 3;
        BigDecimal size = quadrant % 2 == 0
                ? Series.oddTerms(rest, ratio, context)
                : Series.sum(ONE, ratio, n -> 2L * n * (2L * n - 1), context);
        return quadrant < 2 ? size : size.negate();
    }

    static BigDecimal arctangent(BigDecimal x, MathContext context) {
        if (x.abs().compareTo(SMALL_TANGENT) > 0) {
            BigDecimal secant = ONE.add(x.multiply(x, context), context).sqrt(context);
            return arctangent(x.divide(ONE.add(secant, context), context), context)
                    .multiply(TWO);
        }
        BigDecimal ratio = x.multiply(x, context).negate();
        BigDecimal power = x;
        BigDecimal sum = x;
        for (int odd = 3; Series.matters(power, sum, context); odd += 2) {
            power = power.multiply(ratio, context);
            sum = sum.add(power.divide(BigDecimal.valueOf(odd), context), context);
        }
        return sum;
    }

    static BigDecimal arcsine(BigDecimal x, MathContext context) {
        return arctangent(x.divide(ONE.add(complement(x, context), context), context), context)
                .multiply(TWO);
    }

    static BigDecimal arccosine(BigDecimal x, MathContext context) {
        BigDecimal sine = complement(x, context);
        BigDecimal beyondMinusOne = ONE.add(x, context);
        return beyondMinusOne.signum() == 0
                ? pi(context)
                : arctangent(sine.divide(beyondMinusOne, context), context).multiply(TWO);
    }

    /** The cosine that goes with a sine, or the sine with a cosine. */
    private static BigDecimal complement(BigDecimal x, MathContext context) {
        if (x.abs().compareTo(ONE) > 0) {
            throw new Fault(ErrorCode.VALUE_BEYOND_LIMITS).explained("a sine or cosine is between -1 and 1");
        }
        return ONE.subtract(x, context).multiply(ONE.add(x, context), context).sqrt(context);
    }
}
