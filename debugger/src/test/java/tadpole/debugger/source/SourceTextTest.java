package tadpole.debugger.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
    private static final String TEXT = "name = 'café “Ærø”'\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAndWithoutAByteOrderMark(String name) {
        Charset charset = Charset.forName(name);
        assertThat(SourceText.decode(("\uFEFF" + TEXT).getBytes(charset))).isEqualTo(TEXT);
        assertThat(SourceText.decode(TEXT.getBytes(charset))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @CsvSource({
        "latin1, ISO-8859-1, Ã©",
        "iso2, ISO-8859-2, łódź",
        "cp1251, windows-1251, маяк",
        "win1250, windows-1250, łódź",
        "koi8-r, KOI8-R, маяк",
        "mac, x-MacRoman, café",
        "us-ascii, UTF-8, café",
        "utf-16, UTF-8, café",
        "no such set, UTF-8, café"
    })
    void honoursTheCharsetDirective(String declared, String actual, String word) {
        String text = "#charset \"" + declared + "\"\n'" + word + "'";
        assertThat(SourceText.decode(text.getBytes(Charset.forName(actual)))).isEqualTo(text);
    }

    @Test
    void aByteOrderMarkOutranksTheDirective() {
        String text = "#charset \"latin1\"\n'café'";
        assertThat(SourceText.decode(("\uFEFF" + text).getBytes(UTF_8))).isEqualTo(text);
    }

    @Test
    void aStrayByteSpoilsNothingAroundIt() {
        byte[] bytes = {(byte) 0xC3, (byte) 0xA9, (byte) 0x92, 's', (byte) 0xE9, '\n', (byte) 0xE2};
        assertThat(SourceText.decode(bytes)).isEqualTo("é’sé\nâ");
    }

    @Test
    void endsLinesWhereTheCompilerDoes() {
        assertThat(SourceText.decode("a\r\nb\rc\n\rd\u2028e\r\n\r\nf\r\rg".getBytes(UTF_8)))
                .isEqualTo("a\nb\nc\nd\ne\n\nf\n\ng");
    }

    @Test
    void readsAnEmptyFile() {
        assertThat(SourceText.decode(new byte[0])).isEmpty();
    }
}
