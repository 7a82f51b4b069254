package tadpole.vm.make.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectEditorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void everythingElseInTheFileStays(String name) throws IOException {
        Charset charset = Charset.forName(name);
        String head = (name.startsWith("UTF") ? "\uFEFF" : "") + "# café\r\n-lib system\r\n-source cave # first\r\n";
        String tail = "\r\n-res\r\nmap.png\r\n[Config:devsys]\r\n-source cave\r\n";
        Files.write(project(), (head + tail).getBytes(charset));

        ProjectEditor.addSource(project(), folder.resolve("rooms/the cellar.t"));
        assertThat(project()).hasBinaryContent((head + "-source \"rooms/the cellar\"\r\n" + tail).getBytes(charset));
        ProjectEditor.removeSource(project(), "rooms/the cellar");
        assertThat(project()).hasBinaryContent((head + tail).getBytes(charset));
    }

    @Test
    void aByteThatItsCodePageLacksSurvives() throws IOException {
        Files.writeString(project(), "# \u0081é\n-source a\n", ISO_8859_1);
        ProjectEditor.addSource(project(), folder.resolve("b.t"));
        assertThat(project()).content(ISO_8859_1).isEqualTo("# \u0081é\n-source a\n-source b\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "'';-source b|",
                "a.t;a.t|-source b",
                "-source a -res x.png|;-source a -source b -res x.png|",
                "-lib l|-x m|# end|;-lib l|-x m|-source b|# end|"
            })
    void aSourceGoesAfterTheModules(String before, String after) throws IOException {
        Files.writeString(project(), before.replace('|', '\n'));
        ProjectEditor.addSource(project(), folder.resolve("b.t"));
        assertThat(Files.readString(project())).isEqualTo(after.replace('|', '\n'));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-o b|-lib b|  b|c|;-o b|-lib b|c|",
                "-source a -source b # why|;-source a  # why|",
                "a|-source # why|b|;'a| # why||'"
            })
    void onlyTheSourceIsRemoved(String before, String after) throws IOException {
        Files.writeString(project(), before.replace('|', '\n'));
        ProjectEditor.removeSource(project(), "b");
        assertThat(Files.readString(project())).isEqualTo(after.replace('|', '\n'));
    }

    @Test
    void aSourceThatIsNotListedCannotBeRemoved() throws IOException {
        Files.writeString(project(), "# é\n-source a\n", ISO_8859_1);
        assertThatIOException()
                .isThrownBy(() -> ProjectEditor.removeSource(project(), "b"))
                .withMessage("game.t3m does not itself list b");
        assertThat(project()).content(ISO_8859_1).isEqualTo("# é\n-source a\n");
    }

    private Path project() {
        return folder.resolve("game.t3m");
    }
}
