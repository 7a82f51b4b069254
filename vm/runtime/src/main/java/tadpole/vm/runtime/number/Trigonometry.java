package tadpole.vm.runtime.number;

import static java.math.BigDecimal.ONE;
import static tadpole.vm.runtime.number.Series.TWO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** Pi, the circular functions and their inverses. */
final class Trigonometry {
    private static final BigDecimal HALF_TURN_DEGREES = BigDecimal.valueOf(180);

    /** The arctangent's series is quick below this. */
    private static final BigDecimal SMALL_TANGENT = new BigDecimal("0.25");

    /** Covers the truncation of each term of pi's series. */
    private static final int PI_GUARD_DIGITS = 8;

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
        // Taking whole quarter turns from x cancels its digits before the point, and may cancel all the others too.
        MathContext wide = Series.widened(context, Math.max(0, Series.exponentOf(x)) + x.precision());
        BigDecimal quarterTurn = pi(wide).divide(TWO, wide);
        BigDecimal turns = x.divide(quarterTurn, 0, RoundingMode.HALF_EVEN);
        BigDecimal rest = x.subtract(turns.multiply(quarterTurn), context);
        BigDecimal ratio = rest.multiply(rest, context).negate();
        int quadrant = (turns.intValue() + quarterTurns) & 3;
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
            throw new Fault(ErrorCode.OUT_OF_RANGE).explained("a sine or cosine is between -1 and 1");
        }
        return ONE.subtract(x, context).multiply(ONE.add(x, context), context).sqrt(context);
    }
}
