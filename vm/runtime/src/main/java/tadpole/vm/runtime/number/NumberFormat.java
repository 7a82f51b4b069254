package tadpole.vm.runtime.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The options of {@code BigNumber.formatString}, which {@code sprintf} shares. A negative count means as many as needed.
 */
public record NumberFormat(int maxDigits, int flags, int wholePlaces, int fractionDigits, int exponentDigits, String filler) {
    public static final int SIGN = 0x1;
    public static final int EXPONENT = 0x2;
    public static final int EXPONENT_SIGN = 0x4;
    public static final int LEADING_ZERO = 0x8;
    public static final int POINT = 0x10;
    public static final int COMMAS = 0x20;
    public static final int POSITIVE_SPACE = 0x40;
    public static final int EUROPEAN = 0x80;
    public static final int COMPACT = 0x100;
    public static final int SIGNIFICANT_DIGITS = 0x200;
    public static final int TRAILING_ZEROS = 0x400;

    static final NumberFormat PLAIN = new NumberFormat(-1, 0, -1, -1, -1, " ");

    public String format(BigNumber number) {
        if (!number.isFinite()) {
            return number.isNaN() ? "1.#NAN" : number.isNegative() ? "-1.#INF" : "1.#INF";
        }
        BigDecimal size = number.decimal().abs();
        if (maxDigits > 0) {
            size = size.round(new MathContext(maxDigits, RoundingMode.HALF_EVEN));
        }
        int power = size.precision() - size.scale() - 1;
        boolean scientific = has(EXPONENT) || (maxDigits > 0 && power >= maxDigits) || (has(COMPACT) && power < -4);
        if (scientific && fractionDigits >= 0) {
            size = size.round(new MathContext(fractionDigits + 1, RoundingMode.HALF_EVEN));
            power = size.precision() - size.scale() - 1;
        }
        BigDecimal shown = scientific ? size.scaleByPowerOfTen(-power) : size;
        shown = fractionDigits >= 0 ? shown.setScale(fractionDigits, RoundingMode.HALF_EVEN) : shown.stripTrailingZeros();
        String text = shown.toPlainString();
        if (text.startsWith("0.") && !has(LEADING_ZERO) && !scientific) {
            text = text.substring(1);
        }
        if (has(POINT) && text.indexOf('.') < 0) {
            text += ".";
        }
        return sign(number) + text + (scientific ? exponent(power) : "");
    }

    private String sign(BigNumber number) {
        return number.isNegative() ? "-" : has(SIGN) ? "+" : has(POSITIVE_SPACE) ? " " : "";
    }

    private String exponent(int power) {
        String digits = Integer.toString(Math.abs(power));
        String sign = power < 0 ? "-" : has(EXPONENT_SIGN) ? "+" : "";
        return "e" + sign + "0".repeat(Math.max(0, exponentDigits - digits.length())) + digits;
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
