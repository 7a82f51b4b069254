package tadpole.vm.runtime.intrinsics.number;

/** Writes Roman numerals, for {@code sprintf} and for dates. */
public final class RomanNumerals {
    private static final int LARGEST = 4999;
    private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final String[] SYMBOLS = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};

    private RomanNumerals() {}

    public static boolean canWrite(int number) {
        return number >= 1 && number <= LARGEST;
    }

    public static String of(int number) {
        StringBuilder numeral = new StringBuilder();
        int rest = number;
        for (int i = 0; i < VALUES.length; i++) {
            numeral.append(SYMBOLS[i].repeat(rest / VALUES[i]));
            rest %= VALUES[i];
        }
        return numeral.toString();
    }
}
