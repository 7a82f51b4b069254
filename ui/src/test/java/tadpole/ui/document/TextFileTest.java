package tadpole.ui.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tadpole.vm.compiler.source.SourceDecoder;

class TextFileTest {
    @Test
    void keepsEncodingMarkAndLineEnds() throws IOException {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            Charset charset = Charset.forName(name);
            for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                for (String end : List.of("\n", "\r\n", "\r")) {
                    var file = new TextFile((mark + "café" + end + "x").getBytes(charset), UTF_8);
                    assertThat(file.text()).isEqualTo("café\nx");
                    assertThat(file.encode("café\nnaïve\nx"))
                            .isEqualTo((mark + "café" + end + "naïve" + end + "x").getBytes(charset));
                }
            }
        }
    }

    @Test
    void eachLineKeepsItsOwnEndAndNewOnesGetTheCommonest() throws IOException {
        assertThat(edit(
                        "a\r\nb\n\r\nc\r\nd\re\r\n",
                        text -> "new\n" + text.replace("b", "bee").replace("c\n", "c\nmore\n")))
                .isEqualTo("new\r\na\r\nbee\n\r\nc\r\nmore\r\nd\re\r\n");
    }

    @Test
    void lineEndsThatMeetDoNotMergeIntoOne() throws IOException {
        assertThat(edit("a\rb\nc\nd\n", text -> text.replace("b", ""))).isEqualTo("a\n\nc\nd\n");
    }

    @Test
    void undecodableBytesSurviveOnEditedLinesToo() throws IOException {
        assertThat(edit(
                        "\303\251 \351 \201\n\377\n",
                        text -> "é" + text.replace(" ", "_").substring(1)))
                .isEqualTo("\303\251_\351_\201\n\377\n");
    }

    @Test
    void aCharacterThatDoesNotFitIsReportedWithItsPlace() throws IOException {
        var file = new TextFile("#charset \"us-ascii\"\nplain\n".getBytes(UTF_8), UTF_8);
        String edited = file.text().replace("plain", "a “b”");
        assertThatThrownBy(() -> file.encode(edited))
                .hasMessage(
                        "line 2 has the character “ (U+201C), which the file's character set, US-ASCII, cannot hold");
        String converted = edited.replace("us-ascii", "utf-8");
        assertThat(file.encode(converted)).isEqualTo(converted.getBytes(UTF_8));
    }

    @Test
    void aProjectsCharacterSetServesFilesThatNameNone() throws IOException {
        Charset greek = Charset.forName("ISO-8859-7");
        assertThat(new TextFile("α".getBytes(greek), greek).encode("αβ")).isEqualTo("αβ".getBytes(greek));
    }

    @Test
    void anyBytesReadAsTheCompilerReadsThemAndSurviveAnEditElsewhere() throws IOException {
        List<String> pieces = List.of(
                "a", "\n", "\r", "\r\n", "\303\251", "\351", "\201", "\342\200\250", "\360\237\220\270", "\303");
        var random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String raw = "top"
                    + random.ints(10, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            byte[] bytes = raw.getBytes(ISO_8859_1);
            assertThat(new TextFile(bytes, UTF_8).text()).isEqualTo(SourceDecoder.decode(bytes));
            assertThat(edit(raw, text -> "X" + text)).isEqualTo("X" + raw);
        }
    }

    /** Takes and gives bytes, one to a character. */
    private static String edit(String bytes, UnaryOperator<String> change) throws IOException {
        var file = new TextFile(bytes.getBytes(ISO_8859_1), UTF_8);
        return new String(file.encode(change.apply(file.text())), ISO_8859_1);
    }
}
