package tadpole.vm.runtime.intrinsics.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.NumberFormat;
import tadpole.vm.runtime.value.Fault;

/** The extremes, where the reference's own answers are no guide. */
class BigNumberTest {
    private static final MathContext CONTEXT = Series.digits(40);

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-9, 0.012, 0.5, 0.999999, 1.000001, 3, 700})
    void functionsAgreeWithTheJdk(double x) {
        check(x, Exponentials::exp, Math::exp);
        check(x, Exponentials::log, Math::log);
        check(x, Exponentials::log10, Math::log10);
        for (double signed : new double[] {x, -x}) {
            check(signed, Exponentials::sinh, Math::sinh);
            check(signed, Exponentials::cosh, Math::cosh);
            check(signed, Exponentials::tanh, Math::tanh);
            check(signed, Trigonometry::sine, Math::sin);
            check(signed, Trigonometry::cosine, Math::cos);
            check(signed, Trigonometry::tangent, Math::tan);
            check(signed, Trigonometry::arctangent, Math::atan);
            if (x < 1) {
                check(signed, Trigonometry::arcsine, Math::asin);
                check(signed, Trigonometry::arccosine, Math::acos);
            }
        }
    }

    @Test
    void aLogarithmUndoesAPowerToHundredsOfDigits() {
        MathContext context = Series.digits(310);
        BigDecimal x = Trigonometry.pi(context);
        BigDecimal back = Exponentials.log(Exponentials.exp(x, context), context);
        assertThat(back.subtract(x).abs()).isLessThan(new BigDecimal("1e-300"));
    }

    @Test
    void aResultOutOfRangeOverflowsOrVanishes() {
        BigDecimal huge = new BigDecimal("1e30000");
        assertThatThrownBy(() -> new BigNumber(Exponentials.exp(huge, CONTEXT), 5))
                .isInstanceOf(Fault.class)
                .hasMessage("numeric overflow");
        assertThat(new BigNumber(Exponentials.exp(huge.negate(), CONTEXT), 5)).hasToString("0");
        assertThat(new BigNumber(Exponentials.tanh(huge, CONTEXT), 5)).hasToString("1");
        assertThat(BigNumber.parse("-1e-40000").toDouble()).isEqualTo(Double.valueOf(-0.0));
    }

    @Test
    void specialValuesHaveNamesButNoIntegerValue() {
        assertThat(BigNumber.ofDouble(Double.NaN, 8)).hasToString("1.#NAN");
        assertThat(BigNumber.ofDouble(Double.NEGATIVE_INFINITY, 8)).hasToString("-1.#INF");
        assertThatThrownBy(BigNumber.ofDouble(Double.NaN, 8)::toInt).hasMessage("numeric overflow");
        assertThatThrownBy(BigNumber.parse("2147483647.5")::toInt).hasMessage("numeric overflow");
    }

    @Test
    void commasReachBeyondThePrecision() {
        var format = new NumberFormat(-1, NumberFormat.COMMAS, -1, -1, -1, " ");
        assertThat(format.format(BigNumber.parse("1.5e9"))).isEqualTo("1,500,000,000");
    }

    private static void check(double x, BiFunction<BigDecimal, MathContext, BigDecimal> ours, DoubleUnaryOperator jdk) {
        assertThat(ours.apply(new BigDecimal(x), CONTEXT).doubleValue())
                .isCloseTo(jdk.applyAsDouble(x), withinPercentage(1e-12));
    }
}
