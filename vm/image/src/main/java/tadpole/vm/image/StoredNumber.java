package tadpole.vm.image;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The state of a BigNumber, with its layout in images and saved games, and its decimal literal.
 *
 * @param decimal has no more digits than {@code precision}; zero unless the number is finite
 * @param negative the sign, which a zero or an infinity has too
 */
public record StoredNumber(Kind kind, boolean negative, BigDecimal decimal, int precision) {
    public static final int MOST_DIGITS = 0xFFFF;

    private static final int NEGATIVE_FLAG = 1;
    private static final int KIND_FLAGS = 6;
    private static final int ZERO_FLAG = 8;

    /** Far out of range, yet safe to add a digit count to. */
    private static final int HUGE_EXPONENT = 100_000_000;

    /** What a number can be. */
    public enum Kind {
        FINITE(0),
        NOT_A_NUMBER(2),
        INFINITE(4);

        private final int flags;

        Kind(int flags) {
            this.flags = flags;
        }
    }

    /** Rounds to the precision, ties to even. */
    public static StoredNumber of(BigDecimal exact, int precision) {
        BigDecimal rounded = exact.signum() == 0
                ? BigDecimal.ZERO
                : exact.precision() <= precision
                        ? exact
                        : exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
        return new StoredNumber(Kind.FINITE, rounded.signum() < 0, rounded, precision);
    }

    /**
     * Reads as much of the text as is a number such as {@code -1.50e+3}; zero if none of it is. The precision is the
     * count of significant digits, or of all the digits of a zero. The result may not {@link #fits fit}.
     */
    public static StoredNumber parse(String text) {
        int at = skipSpaces(text, 0);
        boolean negative = text.startsWith("-", at);
        at = skipSpaces(text, skipSign(text, at));
        int wholeEnd = skipDigits(text, at);
        int fractionStart = text.startsWith(".", wholeEnd) ? wholeEnd + 1 : wholeEnd;
        int end = skipDigits(text, fractionStart);
        String digits = text.substring(at, wholeEnd) + text.substring(fractionStart, end);
        BigInteger unscaled = digits.isEmpty() ? BigInteger.ZERO : new BigInteger(digits);
        BigDecimal exact =
                new BigDecimal(negative ? unscaled.negate() : unscaled, end - fractionStart - exponentAt(text, end));
        int precision = exact.signum() == 0 ? Math.max(1, digits.length()) : exact.precision();
        return of(exact, Math.min(precision, MOST_DIGITS));
    }

    private static int exponentAt(String text, int at) {
        if (!text.regionMatches(true, at, "e", 0, 1)) {
            return 0;
        }
        int start = skipSign(text, at + 1);
        int end = skipDigits(text, start);
        int size = 0;
        for (int i = start; i < end; i++) {
            size = Math.min(HUGE_EXPONENT, size * 10 + text.charAt(i) - '0');
        }
        return text.startsWith("-", at + 1) ? -size : size;
    }

    private static int skipSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int skipSpaces(String text, int start) {
        int at = start;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int skipDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** The layout is the precision, the exponent, the flags, and then the digits two to a byte. */
    public static StoredNumber read(ByteReader in) {
        int storedDigits = in.uint16();
        int exponent = in.int16();
        int flags = in.uint8();
        byte[] pairs = in.bytes((storedDigits + 1) / 2);
        int precision = Math.max(1, storedDigits);
        boolean negative = (flags & NEGATIVE_FLAG) != 0;
        if ((flags & KIND_FLAGS) != 0) {
            Kind kind = (flags & KIND_FLAGS) == Kind.INFINITE.flags ? Kind.INFINITE : Kind.NOT_A_NUMBER;
            return new StoredNumber(kind, negative, BigDecimal.ZERO, precision);
        } else if ((flags & ZERO_FLAG) != 0 || storedDigits == 0) {
            return new StoredNumber(Kind.FINITE, negative, BigDecimal.ZERO, precision);
        }
        char[] digits = new char[storedDigits];
        for (int i = 0; i < storedDigits; i++) {
            int digit = (pairs[i / 2] >> (i % 2 == 0 ? 4 : 0)) & 0xF;
            if (digit > 9) {
                throw new FormatException("a BigNumber has a digit that is not decimal");
            }
            digits[i] = (char) ('0' + digit);
        }
        BigDecimal size = new BigDecimal(digits).scaleByPowerOfTen(exponent - storedDigits);
        return of(negative ? size.negate() : size, precision);
    }

    public void write(ByteWriter out) {
        boolean zero = kind == Kind.FINITE && decimal.signum() == 0;
        out.int16(precision);
        out.int16(exponent());
        out.int8(kind.flags | (negative ? NEGATIVE_FLAG : 0) | (zero ? ZERO_FLAG : 0));
        String digits = digits();
        byte[] pairs = new byte[(precision + 1) / 2];
        for (int i = 0; i < digits.length(); i++) {
            pairs[i / 2] |= (byte) ((digits.charAt(i) - '0') << (i % 2 == 0 ? 4 : 0));
        }
        out.bytes(pairs);
    }

    /** The digits from the first significant one. Zeros that would fill the precision may be missing. */
    public String digits() {
        return decimal.unscaledValue().abs().toString();
    }

    /** The number is 0.{@link #digits} times ten to this power; 1 for zero. */
    public int exponent() {
        return decimal.precision() - decimal.scale();
    }

    /** Whether the layout can hold the exponent. */
    public boolean fits() {
        return exponent() == (short) exponent();
    }

    public StoredNumber withSign(boolean minus) {
        return new StoredNumber(kind, minus, minus == negative ? decimal : decimal.negate(), precision);
    }
}
