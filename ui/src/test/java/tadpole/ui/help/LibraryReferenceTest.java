package tadpole.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.Span;

class LibraryReferenceTest {
    @TempDir
    Path kit;

    @Test
    void aNameLeadsToItsClassOrFileInTheReferenceOfItsOwnLibrary() throws IOException {
        for (String page : List.of("file/light.t.html", "object/Lamp.html")) {
            Path file = kit.resolve("doc/libref").resolve(page);
            Files.createDirectories(file.getParent());
            Files.createFile(file);
        }
        String reference = kit.resolve("doc/libref").toUri().toString();
        assertThat(pageOf("light.t", "", "Lamp")).contains(reference + "object/Lamp.html");
        assertThat(pageOf("light.t", "Lamp", "burn")).contains(reference + "object/Lamp.html#burn");
        assertThat(pageOf("light.t", "", "flicker")).contains(reference + "file/light.t.html#flicker");
        assertThat(pageOf("another.t", "", "Lamp")).isEmpty();
    }

    private Optional<String> pageOf(String file, String owner, String name) {
        Span span = Span.at(kit.resolve("lib/story/en").resolve(file), 1, 1);
        return LibraryReference.pageOf(
                        new Declared(name, Declared.Kind.CLASS, owner, List.of(), name, span, span, "", true))
                .map(URI::toString);
    }
}
