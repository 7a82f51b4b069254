package tadpole.vm.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredNumberTest {
    @ParameterizedTest
    @CsvSource({
        "0012, 12, 2",
        "1.2000, 1.2, 5",
        "000.00012, 0.00012, 2",
        "-3.20e06, -3200000, 3",
        "5.E-2, 0.05, 1",
        "0.0000000, 0, 8",
        "1.2.3, 1.2, 2",
        "1e, 1, 1",
        "lamp, 0, 1"
    })
    void aLiteralHasThePrecisionOfItsSignificantDigits(String literal, BigDecimal value, int precision) {
        StoredNumber number = StoredNumber.parse(literal);
        assertThat(number.decimal()).isEqualByComparingTo(value);
        assertThat(number.precision()).isEqualTo(precision);
    }

    @ParameterizedTest
    @CsvSource({"123.45, 0500030000123450", "-0.0070, 0200feff0170", "0.0, 020001000800"})
    void isStoredInTheStandardLayout(String literal, String bytes) {
        StoredNumber number = StoredNumber.parse(literal);
        assertThat(written(number)).isEqualTo(bytes);
        assertThat(read(bytes)).isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource({"020001000500, INFINITE, true", "020001000200, NOT_A_NUMBER, false", "020001000900, FINITE, true"})
    void keepsSpecialValuesAndTheirSigns(String bytes, StoredNumber.Kind kind, boolean negative) {
        StoredNumber number = read(bytes);
        assertThat(number).isEqualTo(new StoredNumber(kind, negative, BigDecimal.ZERO, 2));
        assertThat(written(number)).isEqualTo(bytes);
    }

    @Test
    void anExponentBeyondSixteenBitsDoesNotFit() {
        assertThat(StoredNumber.parse("9e32766").fits()).isTrue();
        assertThat(StoredNumber.parse("1e32767").fits()).isFalse();
        assertThat(StoredNumber.parse("1e-99999999999999").fits()).isFalse();
    }

    @Test
    void refusesDamagedDigits() {
        assertThatThrownBy(() -> read("02000100001f")).isInstanceOf(FormatException.class);
        assertThatThrownBy(() -> read("ffff01000012")).isInstanceOf(FormatException.class);
    }

    private static StoredNumber read(String bytes) {
        return StoredNumber.read(new ByteReader(HexFormat.of().parseHex(bytes)));
    }

    private static String written(StoredNumber number) {
        var out = new ByteWriter();
        number.write(out);
        return HexFormat.of().formatHex(out.toByteArray());
    }
}
