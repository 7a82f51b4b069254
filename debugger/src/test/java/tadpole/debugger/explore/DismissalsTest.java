package tadpole.debugger.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.Finding;

class DismissalsTest {
    @TempDir
    Path folder;

    private static Finding finding(String identity) {
        return new Finding(Finding.Kind.ERROR, "Two\nlines", null, List.of(), List.of(), identity);
    }

    @Test
    void keepsEachOnceWithTheAuthorsComments() throws IOException {
        Dismissals dismissals = Dismissals.in(folder);
        assertThat(dismissals.read()).isEmpty();
        dismissals.add(finding("error-1"));
        Files.writeString(dismissals.file(), "# On purpose.\n", StandardOpenOption.APPEND);

        dismissals.add(finding("error-2"));
        dismissals.add(finding("error-1"));

        assertThat(dismissals.read()).containsExactlyInAnyOrder("error-1", "error-2");
        assertThat(dismissals.file())
                .content()
                .startsWith("Tadpole dismissed findings 1\n")
                .endsWith("error-1 Two lines\n# On purpose.\nerror-2 Two lines\n");
    }

    @Test
    void aLaterVersionsFileIsNamedAndLeftAlone() throws IOException {
        Dismissals dismissals = Dismissals.in(folder);
        Files.writeString(dismissals.file(), "Tadpole dismissed findings 2\n");

        assertThatThrownBy(() -> dismissals.add(finding("error-1"))).hasMessageContaining("dismissed-findings.txt");
        assertThat(dismissals.file()).hasContent("Tadpole dismissed findings 2");
    }
}
