package tadpole.vm.runtime.intrinsics.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntToLongFunction;
import tadpole.vm.runtime.core.data.BigNumber;

/** What the transcendental functions share. Each gives nearly all the digits of the context that it is passed. */
final class Series {
    static final BigDecimal TWO = BigDecimal.valueOf(2);

    /** Carried through a function, so that its result rounds as the exact one would. */
    static final int GUARD_DIGITS = 10;

    private Series() {}

    static MathContext digits(int count) {
        return new MathContext(count, RoundingMode.HALF_EVEN);
    }

    static MathContext widened(MathContext context, int extraDigits) {
        return digits(context.getPrecision() + Math.max(0, extraDigits));
    }

    /** Sums shrinking terms, of which the nth is the one before times {@code ratio}, divided by {@code divisor(n)}. */
    static BigDecimal sum(BigDecimal first, BigDecimal ratio, IntToLongFunction divisor, MathContext context) {
        BigDecimal sum = first;
        BigDecimal term = first;
        for (int n = 1; matters(term, sum, context); n++) {
            term = term.multiply(ratio, context).divide(BigDecimal.valueOf(divisor.applyAsLong(n)), context);
            sum = sum.add(term, context);
        }
        return sum;
    }

    static boolean matters(BigDecimal term, BigDecimal sum, MathContext context) {
        return term.signum() != 0 && BigNumber.exponentOf(sum) - BigNumber.exponentOf(term) <= context.getPrecision();
    }

    /** x + x³/3! + x⁵/5! + ..., with {@code square} in place of x²: the sine or the hyperbolic sine. */
    static BigDecimal oddTerms(BigDecimal x, BigDecimal square, MathContext context) {
        return sum(x, square, n -> 2L * n * (2L * n + 1), context);
    }
}
