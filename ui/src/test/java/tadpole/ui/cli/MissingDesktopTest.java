package tadpole.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MissingDesktopTest {
    private final Throwable noDisplay = new UnsupportedOperationException("Unable to open DISPLAY");

    @Test
    void tellsAnUnsetDisplayFromAnUnreachableOne() {
        assertThat(MissingDesktop.explain(noDisplay, null).orElseThrow()).contains("DISPLAY is not set");
        assertThat(MissingDesktop.explain(noDisplay, ":7").orElseThrow()).contains("cannot reach the display ':7'");
    }

    @Test
    void namesGtkWhenItsLibraryDoesNotLoad() {
        var failure = new RuntimeException(new UnsatisfiedLinkError("no glassgtk3 in java.library.path"));
        assertThat(MissingDesktop.explain(failure, ":0").orElseThrow()).contains("GTK 3");
    }

    @Test
    void leavesOtherFailuresAlone() {
        assertThat(MissingDesktop.explain(new IllegalStateException(), null)).isEmpty();
    }
}
