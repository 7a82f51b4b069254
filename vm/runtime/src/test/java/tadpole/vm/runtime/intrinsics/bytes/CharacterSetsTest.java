package tadpole.vm.runtime.intrinsics.bytes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CharacterSetsTest {
    @ParameterizedTest
    @CsvSource({
        "ASC7DFLT, US-ASCII",
        "Unicode-L, UTF-16LE",
        "ISO_8859_2, ISO-8859-2",
        "8859-1, ISO-8859-1",
        "Latin-5, ISO-8859-5",
        "L7, ISO-8859-7",
        "Win-1251, windows-1251",
        "1252, windows-1252",
        "DOS437, IBM437",
        "koi8-r, KOI8-R"
    })
    void knowsTheManualsNames(String name, String javaName) {
        assertThat(CharacterSets.named(name)).isEqualTo(Charset.forName(javaName));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "runes", "latin-99", "cp", "cp99999999999", "../utf8"})
    void otherNamesAreUnknown(String name) {
        assertThat(CharacterSets.named(name)).isNull();
    }

    @Test
    void mapsLatin10ThoughTheJdkLacksIt() {
        Charset nordic = Objects.requireNonNull(CharacterSets.named("Latin-10"));
        byte[] bytes = {'a', (byte) 0xA1, (byte) 0xBF, (byte) 0xE5, (byte) 0xFF};
        assertThat(CharacterSets.decode(bytes, nordic)).isEqualTo("aĄŋåĸ");
        assertThat(CharacterSets.encode("aĄŋåĸ", nordic)).isEqualTo(bytes);
        assertThat(CharacterSets.encode("è一", nordic)).containsExactly('e', '?');
    }

    @Test
    void asciiHasNoCharacterForNullOrAHighByte() {
        String text = CharacterSets.decode(new byte[] {'a', 0, -1}, StandardCharsets.US_ASCII);
        assertThat(text.chars()).containsExactly(0x61, 0xFFFD, 0xFFFD);
    }

    @Test
    void writesTheClosestLookAlike() {
        String text = "é—Щ•½一";
        assertThat(CharacterSets.encode(text, StandardCharsets.US_ASCII))
                .asString(StandardCharsets.US_ASCII)
                .isEqualTo("e--SHCH* 1/2?");
        assertThat(CharacterSets.encode(text, StandardCharsets.ISO_8859_1))
                .asString(StandardCharsets.ISO_8859_1)
                .isEqualTo("é--SHCH·½?");
    }
}
