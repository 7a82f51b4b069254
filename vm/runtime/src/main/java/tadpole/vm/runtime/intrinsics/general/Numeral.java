package tadpole.vm.runtime.intrinsics.general;

import java.math.BigDecimal;
import java.math.BigInteger;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** The number at the start of a text. A text with none stands for zero. */
final class Numeral {
    private static final long TOO_LARGE = 1L << 33;

    private final String text;
    private final int radix;
    private final boolean negative;
    private final int firstDigit;
    private final int end;

    /** Of the digits before any point, or {@link #TOO_LARGE}. */
    private final long magnitude;

    Numeral(String text, int radix) {
        this.text = text;
        this.radix = radix;
        int position = afterSpaces(0);
        negative = at(position) == '-';
        firstDigit = afterSpaces(negative || at(position) == '+' ? position + 1 : position);
        long sum = 0;
        for (position = firstDigit; digitAt(position) >= 0; position++) {
            sum = Math.min(TOO_LARGE, sum * radix + digitAt(position));
        }
        end = position;
        magnitude = sum;
    }

    int toInteger() {
        if (!fitsInteger()) {
            throw new Fault(ErrorCode.NUMBER_TOO_LARGE).explained("'" + text + "' is too large for an integer");
        }
        return (int) (negative ? -magnitude : magnitude);
    }

    long toNumber(Vm vm) {
        if (radix == 10 && hasFractionOrExponent()) {
            return vm.heap().add(BigNumber.parse(text));
        } else if (fitsInteger()) {
            return Value.ofInt(toInteger());
        }
        BigDecimal whole = new BigDecimal(new BigInteger(text.substring(firstDigit, end), radix));
        return vm.heap().add(new BigNumber(negative ? whole.negate() : whole, whole.precision()));
    }

    /** In the radixes that are used for bit patterns, all 32 bits may be given. */
    private boolean fitsInteger() {
        if (negative) {
            return -magnitude >= Integer.MIN_VALUE;
        }
        return magnitude <= (radix == 2 || radix == 8 || radix == 16 ? 0xFFFFFFFFL : Integer.MAX_VALUE);
    }

    private boolean hasFractionOrExponent() {
        int exponent = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
        return at(end) == '.' || ((at(end) == 'e' || at(end) == 'E') && digitAt(exponent) >= 0);
    }

    private int afterSpaces(int start) {
        int position = start;
        while (Character.isWhitespace(at(position))) {
            position++;
        }
        return position;
    }

    private int digitAt(int position) {
        return at(position) < 0x80 ? Character.digit(at(position), radix) : -1;
    }

    private char at(int position) {
        return position < text.length() ? text.charAt(position) : 0;
    }
}
