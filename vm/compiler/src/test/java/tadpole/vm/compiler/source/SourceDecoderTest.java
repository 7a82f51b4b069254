package tadpole.vm.compiler.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
    private static final String TEXT = "name = 'café “Ærø”'\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAndWithoutAByteOrderMark(String name) {
        Charset charset = Charset.forName(name);
        assertThat(SourceDecoder.decode(("\uFEFF" + TEXT).getBytes(charset))).isEqualTo(TEXT);
        assertThat(SourceDecoder.decode(TEXT.getBytes(charset))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @CsvSource({
        "latin1, ISO-8859-1, Ã©",
        "iso2, ISO-8859-2, łódź",
        "iso-8859-7, ISO-8859-7, φάρος",
        "utf8, UTF-8, φάρος",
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
        assertThat(SourceDecoder.decode(text.getBytes(Charset.forName(actual)))).isEqualTo(text);
    }

    @Test
    void aByteOrderMarkOutranksTheDirective() {
        String text = "#charset \"latin1\"\n'café'";
        assertThat(SourceDecoder.decode(("\uFEFF" + text).getBytes(UTF_8))).isEqualTo(text);
    }

    @Test
    void aStrayByteSpoilsNothingAroundIt() {
        byte[] bytes = {(byte) 0xC3, (byte) 0xA9, (byte) 0x92, 's', (byte) 0xE9, '\n', (byte) 0xE2};
        assertThat(SourceDecoder.decode(bytes)).isEqualTo("é’sé\nâ");
    }

    @Test
    void endsLinesWhereTheCompilerDoes() {
        assertThat(SourceDecoder.decode("a\r\nb\rc\n\rd\u2028e\r\n\r\nf\r\rg".getBytes(UTF_8)))
                .isEqualTo("a\nb\nc\nd\ne\n\nf\n\ng");
    }

    @Test
    void readsAnEmptyFile() {
        assertThat(SourceDecoder.decode(new byte[0])).isEmpty();
    }
}
