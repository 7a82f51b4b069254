package tadpole.vm.runtime.intrinsics.general;

import java.util.Locale;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.Conversions;
import tadpole.vm.runtime.core.data.NumberFormat;
import tadpole.vm.runtime.intrinsics.number.RomanNumerals;
import tadpole.vm.runtime.intrinsics.unicode.Cases;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** One {@code %} code of a {@code sprintf} template. Where the manual and the reference differ, this is the reference. */
final class FormatCode {
    private static final int DEFAULT_PRECISION = 6;
    private static final int EXPONENT_DIGITS = 3;

    char type;

    /** Counts from 1; 0 for the next in turn. */
    int argument;

    int width;

    /** Negative if none was given. */
    int precision = -1;

    char padding = ' ';
    String positiveSign = "";
    boolean leftAligned;
    boolean grouped;
    boolean alternate;

    String format(Vm vm, long value) {
        return switch (type) {
            case 's' -> {
                String text = Conversions.toText(vm, value);
                yield vm.text().rewritten(text, padded(truncated(text)));
            }
            case 'c' -> String.valueOf(character(vm, value));
            case 'r', 'R' -> roman(vm, value);
            case 'b' -> padded(integer(vm, value, 2, ""));
            case 'o' -> padded(integer(vm, value, 8, "0"));
            case 'd', 'u' -> padded(integer(vm, value, 10, ""));
            case 'x', 'X' -> padded(inCase(integer(vm, value, 16, "0x")));
            case 'E', 'G' -> padded(Cases.upper(floatingPoint(asBigNumber(vm, value))));
            default -> padded(floatingPoint(asBigNumber(vm, value)));
        };
    }

    /** The padding goes before a sign even if it is zeros. */
    private String padded(String text) {
        String filler = String.valueOf(padding).repeat(Math.max(0, width - text.length()));
        return leftAligned ? text + filler : filler + text;
    }

    private String truncated(String text) {
        return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
    }

    private String inCase(String text) {
        return Character.isUpperCase(type) ? Cases.upper(text) : Cases.lower(text);
    }

    private static char character(Vm vm, long value) {
        if (Value.isString(value)) {
            return vm.string(value).isEmpty() ? 0 : vm.string(value).charAt(0);
        } else if (value != Value.NIL && value != Value.TRUE && !BigNumber.isNumber(vm, value)) {
            throw new Fault(ErrorCode.HAS_NO_INTEGER_FORM);
        }
        int code = BigNumber.rounded(vm, asNumber(vm, value));
        if (code != (char) code) {
            throw new Fault(ErrorCode.NUMBER_TOO_LARGE).explained("there is no character " + code);
        }
        return (char) code;
    }

    private String roman(Vm vm, long value) {
        int number = BigNumber.rounded(vm, asNumber(vm, value));
        return RomanNumerals.canWrite(number)
                ? inCase(RomanNumerals.of(number).toLowerCase(Locale.ROOT))
                : padded(integer(vm, value, 10, ""));
    }

    private String integer(Vm vm, long value, int radix, String prefix) {
        long number = asNumber(vm, value);
        String text;
        if (Value.isInt(number)) {
            int bits = Value.payload(number);
            text = radix != 10 || type == 'u' ? Integer.toUnsignedString(bits, radix) : Integer.toString(bits);
        } else {
            text = asBigNumber(vm, number).toBigInteger().toString(radix);
        }
        boolean negative = text.startsWith("-");
        StringBuilder digits = new StringBuilder(negative ? text.substring(1) : text);
        String zeros = "0".repeat(Math.max(0, precision - digits.length()));
        for (int comma = digits.length() - 3; grouped && comma > 0; comma -= 3) {
            digits.insert(comma, ',');
        }
        return (negative ? "-" : positiveSign) + (alternate && !text.equals("0") ? prefix : "") + zeros + digits;
    }

    private String floatingPoint(BigNumber number) {
        int digits = precision < 0 ? DEFAULT_PRECISION : precision;
        int flags = NumberFormat.LEADING_ZERO | NumberFormat.EXPONENT_SIGN | (alternate ? NumberFormat.POINT : 0);
        NumberFormat format;
        if (type == 'g' || type == 'G') {
            flags |= NumberFormat.COMPACT
                    | NumberFormat.SIGNIFICANT_DIGITS
                    | (alternate ? NumberFormat.TRAILING_ZEROS : 0);
            format = new NumberFormat(Math.max(1, digits), flags, -1, -1, EXPONENT_DIGITS, " ");
        } else {
            flags |= type == 'f' ? 0 : NumberFormat.EXPONENT;
            format = new NumberFormat(-1, flags, -1, digits, EXPONENT_DIGITS, " ");
        }
        return (number.isNegative() ? "" : positiveSign) + format.format(number);
    }

    private static BigNumber asBigNumber(Vm vm, long value) {
        BigNumber number = BigNumber.from(vm, asNumber(vm, value));
        if (number == null) {
            throw new Fault(ErrorCode.HAS_NO_NUMBER_FORM);
        }
        return number;
    }

    private static long asNumber(Vm vm, long value) {
        if (Value.isString(value)) {
            return new Numeral(vm.string(value), 10).toNumber(vm);
        } else if (value == Value.NIL || value == Value.TRUE) {
            return Value.ofInt(value == Value.TRUE ? 1 : 0);
        } else if (!BigNumber.isNumber(vm, value)) {
            throw new Fault(ErrorCode.HAS_NO_NUMBER_FORM);
        }
        return value;
    }
}
