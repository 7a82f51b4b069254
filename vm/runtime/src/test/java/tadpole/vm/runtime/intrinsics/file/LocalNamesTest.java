package tadpole.vm.runtime.intrinsics.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalNamesTest {
    @ParameterizedTest
    @CsvSource({
        "false, a/b, a, b",
        "false, /a, /, a",
        "false, a/b/, a, ''",
        "false, a\\b, '', a\\b",
        "true, a\\b/c, a\\b, c",
        "true, C:\\a, C:\\, a"
    })
    void splitsAName(boolean windows, String name, String folder, String base) {
        assertThat(new LocalNames(windows).folder(name)).isEqualTo(folder);
        assertThat(new LocalNames(windows).baseName(name)).isEqualTo(base);
    }

    @ParameterizedTest
    @CsvSource({
        "false, a/, ../b, b",
        "false, a, .., .",
        "false, .., ../a, ../../a",
        "false, a, /b, /b",
        "true, C:\\a, b/c, C:\\a\\b\\c",
        "true, \\\\server\\share, a, \\\\server\\share\\a"
    })
    void joinsNames(boolean windows, String folder, String name, String joined) {
        assertThat(new LocalNames(windows).join(folder, name)).isEqualTo(joined);
    }

    @Test
    void aDriveIsTheFirstElementOfAUniversalName() {
        LocalNames windows = new LocalNames(true);
        assertThat(windows.toUniversal("C:\\games\\a.t3")).isEqualTo("/C:/games/a.t3");
        assertThat(windows.fromUniversal("/C:/games/a.t3")).isEqualTo("C:\\games\\a.t3");
    }

    @Test
    void onlyWindowsIgnoresCase() {
        assertThat(new LocalNames(true).key("A/b")).isEqualTo(new LocalNames(true).key("a\\B"));
        assertThat(new LocalNames(false).key("A")).isNotEqualTo(new LocalNames(false).key("a"));
    }
}
