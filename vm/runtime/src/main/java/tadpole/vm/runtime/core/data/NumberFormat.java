package tadpole.vm.runtime.core.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The options of {@code BigNumber.formatString}. A negative count means as many as are needed. */
public record NumberFormat(
        int maxDigits, int flags, int wholePlaces, int fractionDigits, int exponentDigits, String filler) {
    public static final int SIGN = 0x1;
    public static final int EXPONENT = 0x2;
    public static final int EXPONENT_SIGN = 0x4;
    public static final int LEADING_ZERO = 0x8;
    public static final int POINT = 0x10;

    /** In scientific notation, where there is nothing to group, this makes the E a capital. */
    public static final int COMMAS = 0x20;

    public static final int POSITIVE_SPACE = 0x40;
    public static final int EUROPEAN = 0x80;
    public static final int COMPACT = 0x100;
    public static final int SIGNIFICANT_DIGITS = 0x200;
    public static final int TRAILING_ZEROS = 0x400;

    /** How many zeros the compact format allows between the point and the first digit. */
    private static final int MOST_COMPACT_ZEROS = 3;

    /** The format of {@code toString} and of concatenation. */
    public static final NumberFormat IMPLICIT = new NumberFormat(100, 0, -1, -1, -1, " ");

    public String format(BigNumber number) {
        if (!number.isFinite()) {
            return number.isNaN() ? "1.#NAN" : number.isNegative() ? "-1.#INF" : "1.#INF";
        }
        int limit = digitLimit(number);
        BigDecimal size = number.decimal().abs().round(new MathContext(limit, RoundingMode.HALF_EVEN));
        int stored = Math.min(number.precision(), limit);
        String sign = number.isNegative() ? "-" : has(SIGN) ? "+" : has(POSITIVE_SPACE) ? " " : "";
        return needsExponent(BigNumber.exponentOf(size), limit)
                ? sign + scientific(size, limit, stored)
                : plain(sign, size, limit, stored);
    }

    private int digitLimit(BigNumber number) {
        int exponent = number.stored().exponent();
        if (maxDigits >= 0) {
            return Math.max(1, maxDigits);
        } else if (fractionDigits >= 0) {
            return Math.max(number.precision(), Math.abs(exponent) + fractionDigits + 2);
        }
        return Math.max(number.precision(), exponent);
    }

    private boolean needsExponent(int exponent, int limit) {
        boolean tooLong = maxDigits >= 0 && Math.abs(exponent) > limit;
        boolean spoilsFraction = maxDigits >= 0
                && fractionDigits >= 0
                && (-exponent > fractionDigits || (exponent > 1 && exponent + fractionDigits > limit));
        return has(EXPONENT) || tooLong || spoilsFraction || (has(COMPACT) && -exponent > MOST_COMPACT_ZEROS);
    }

    private String scientific(BigDecimal size, int limit, int stored) {
        int places = placesWithin(limit - 1);
        BigDecimal rounded = size.round(new MathContext(places + 1, RoundingMode.HALF_EVEN));
        int power = BigNumber.exponentOf(rounded) - 1;
        String[] parts = split(rounded.scaleByPowerOfTen(-power), places, limit - 1);
        String digits = Integer.toString(Math.abs(power));
        return parts[0]
                + withPoint(parts[1] + surplusZeros(places, stored - 1))
                + (has(COMMAS) ? "E" : "e")
                + (power < 0 ? "-" : has(EXPONENT_SIGN) ? "+" : "")
                + "0".repeat(Math.max(0, exponentDigits - digits.length()))
                + digits;
    }

    private String plain(String sign, BigDecimal size, int limit, int stored) {
        int exponent = BigNumber.exponentOf(size);
        boolean countsLeadingZeros = exponent <= 0 && !has(SIGNIFICANT_DIGITS);
        int room = countsLeadingZeros
                ? limit - (has(LEADING_ZERO) && maxDigits >= 0 ? 1 : 0)
                : Math.max(0, limit - exponent);
        // The zeros before the first significant digit then count towards neither limit.
        int uncounted = has(SIGNIFICANT_DIGITS) && fractionDigits > 0 ? Math.max(0, -exponent) : 0;
        int places = Math.min(placesWithin(room) + uncounted, room);
        String[] parts = split(size, places, room);
        boolean dropsZero = exponent <= 0 && parts[0].equals("0") && !parts[1].isEmpty() && !has(LEADING_ZERO);
        String whole = dropsZero ? "" : grouped(parts[0]);
        return padding(whole.length()) + sign + whole + withPoint(parts[1] + surplusZeros(places, stored - exponent));
    }

    private int placesWithin(int room) {
        return fractionDigits >= 0 ? Math.min(fractionDigits, room) : room;
    }

    /** Asked for both trailing zeros and more places than are stored, the reference pads once for each request. */
    private String surplusZeros(int places, int storedPlaces) {
        boolean padsTwice = has(TRAILING_ZEROS) && maxDigits >= 0 && fractionDigits > 0;
        return padsTwice ? "0".repeat(Math.max(0, places - Math.max(0, storedPlaces))) : "";
    }

    /** The digits before and after the point. */
    private String[] split(BigDecimal size, int places, int room) {
        String text = size.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
        int point = places == 0 ? text.length() : text.length() - places - 1;
        String fraction = places == 0 ? "" : text.substring(point + 1);
        if (keepsZeros() && (maxDigits >= 0 || fractionDigits < 0)) {
            fraction += "0".repeat(room - places);
        } else if (fractionDigits < 0) {
            int end = fraction.length();
            while (end > 0 && fraction.charAt(end - 1) == '0') {
                end--;
            }
            fraction = fraction.substring(0, end);
        }
        return new String[] {text.substring(0, point), fraction};
    }

    private String withPoint(String fraction) {
        boolean shown = !fraction.isEmpty() || fractionDigits > 0 || has(POINT) || keepsZeros();
        return shown ? (has(EUROPEAN) ? "," : ".") + fraction : "";
    }

    private boolean keepsZeros() {
        return has(TRAILING_ZEROS) && (fractionDigits != 0 || has(POINT));
    }

    private String grouped(String digits) {
        if (!has(COMMAS)) {
            return digits;
        }
        StringBuilder grouped = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            if (i > 0 && (digits.length() - i) % 3 == 0) {
                grouped.append(has(EUROPEAN) ? '.' : ',');
            }
            grouped.append(digits.charAt(i));
        }
        return grouped.toString();
    }

    private String padding(int used) {
        int count = wholePlaces + (has(COMMAS) ? (wholePlaces - 1) / 3 : 0) - used;
        if (count <= 0) {
            return "";
        }
        String pattern = filler.isEmpty() ? " " : filler;
        return pattern.repeat(count / pattern.length() + 1).substring(0, count);
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
