package tadpole.vm.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageFilesTest {
    private static final Path FIXTURE = Path.of("../../debugger/src/test/resources/fixtures/cellar.t3");

    @TempDir
    Path folder;

    @Test
    void readsTheDebugRecordsOfAnotherCompiler() throws ImageException {
        Image image = ImageFiles.read(FIXTURE);
        var function = (GlobalSymbol.Function) image.debug().symbols().stream()
                .filter(symbol -> symbol.name().equals("recurse"))
                .findFirst()
                .orElseThrow();
        MethodBody body = image.methodAt(function.address());
        DebugTable table = body.debugTable();

        assertThat(image.debug().methods()).contains(function.address());
        assertThat(body.requiredParameters()).isEqualTo(1);
        assertThat(image.debug().sources().get(table.lines().get(0).source()).path())
                .isEqualTo("cellar.t");
        assertThat(table.visibleIn(table.scopeAt(body.firstInstruction())))
                .containsExactly(new DebugTable.Variable("n", 0, true, 0));
        assertThat(image.debug().macros()).extracting(Macro::name).contains("T3DebugLog");
    }

    @Test
    void refusesEveryTruncation() throws IOException {
        byte[] whole = Files.readAllBytes(FIXTURE);
        for (int length = 1; length < whole.length; length += length < 100 ? 1 : 211) {
            assertRefused("cut.t3", Arrays.copyOf(whole, length), "truncated");
        }
    }

    @Test
    void saysWhatAnotherFileIs() throws IOException {
        assertRefused("old.gam", "TADS2 bin\n\r\032\0v2.2.0".getBytes(ISO_8859_1), "TADS 2 game");
        assertRefused("game.t", "main(args) { }".getBytes(ISO_8859_1), "source file");
        assertRefused("game.t3v", "T3-state-v000A\r\n\032".getBytes(ISO_8859_1), "saved position");
        assertRefused("empty.t3", new byte[0], "empty");
        assertRefused("picture.t3", new byte[] {1, 2, 3}, "not a TADS 3 game");
    }

    private void assertRefused(String name, byte[] contents, String cause) throws IOException {
        Path file = Files.write(folder.resolve(name), contents);
        assertThatThrownBy(() -> ImageFiles.read(file))
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(cause);
    }
}
