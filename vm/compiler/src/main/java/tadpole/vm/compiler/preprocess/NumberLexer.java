package tadpole.vm.compiler.preprocess;

import java.math.BigInteger;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Reads integer and floating-point literals. */
final class NumberLexer {
    /** As many digits as always fit in a {@code long}, even in hexadecimal. */
    private static final int SHORT_ENOUGH = 15;

    /** The most digits that a BigNumber holds. */
    private static final int MAX_DIGITS = 65_535;

    private NumberLexer() {}

    /** The cursor is at a digit, or at a point before one. */
    static Lexeme read(Cursor cursor, String space) {
        char[] chars = cursor.chars;
        int start = cursor.position;
        boolean hexadecimal = chars[start] == '0' && (chars[start + 1] == 'x' || chars[start + 1] == 'X');
        int digitsEnd = hexadecimal ? skipDigits(chars, start + 2, 16) : skipDigits(chars, start, 10);
        int end = hexadecimal ? digitsEnd : skipFractionAndExponent(chars, digitsEnd);
        String raw = cursor.text.substring(start, end);
        SourceRange range = cursor.range(raw.length());
        cursor.position = end;
        if (raw.length() > MAX_DIGITS) {
            return Lexeme.invalid(raw, "a number cannot have more than " + MAX_DIGITS + " digits", range, space);
        } else if (end > digitsEnd) {
            return new Lexeme(Lexeme.Role.OTHER, new Token(TokenKind.FLOAT, raw, range), raw, "", space);
        } else if (hexadecimal && raw.length() == 2) {
            return Lexeme.invalid(raw, "expected hexadecimal digits after '" + raw + "'", range, space);
        }
        int radix = hexadecimal ? 16 : chars[start] == '0' ? 8 : 10;
        if (radix == 8 && skipDigits(chars, start, 8) < end) {
            String message = "a leading 0 makes '" + raw + "' octal, which has no digit 8 or 9; remove the 0";
            return Lexeme.invalid(raw, message, range, space);
        }
        return new Lexeme(Lexeme.Role.OTHER, integer(raw, radix, range), raw, "", space);
    }

    /** Octal and hexadecimal spell bit patterns, so they may use the sign bit. */
    private static Token integer(String raw, int radix, SourceRange range) {
        String digits = radix == 16 ? raw.substring(2) : raw;
        int bits = radix == 10 ? Integer.SIZE - 1 : Integer.SIZE;
        if (digits.length() <= SHORT_ENOUGH) {
            long value = Long.parseLong(digits, radix);
            if (value >> bits == 0) {
                return new Token(TokenKind.INTEGER, raw, range, (int) value);
            }
        }
        BigInteger value = new BigInteger(digits, radix);
        return value.bitLength() <= bits
                ? new Token(TokenKind.INTEGER, raw, range, value.intValue())
                : new Token(TokenKind.BIG_INTEGER, value.toString(), range);
    }

    private static int skipFractionAndExponent(char[] chars, int from) {
        // In 1..5 the points are the range operator.
        int end = chars[from] == '.' && chars[from + 1] != '.' ? skipDigits(chars, from + 1, 10) : from;
        if (chars[end] != 'e' && chars[end] != 'E') {
            return end;
        }
        int exponent = chars[end + 1] == '+' || chars[end + 1] == '-' ? end + 2 : end + 1;
        return Cursor.isDigit(chars[exponent]) ? skipDigits(chars, exponent, 10) : end;
    }

    private static int skipDigits(char[] chars, int from, int radix) {
        int end = from;
        while (Escapes.digit(chars[end], radix) >= 0) {
            end++;
        }
        return end;
    }
}
