package tadpole.ui.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns JavaFX's start-up failures, which only their messages tell apart, into what the user has to supply. */
final class MissingDesktop {
    private MissingDesktop() {}

    /** Returns nothing if the failure has another cause. {@code display} is the value of {@code DISPLAY}. */
    static Optional<String> explain(Throwable failure, @Nullable String display) {
        String message = String.valueOf(FailureReporter.rootCause(failure).getMessage());
        if (message.contains("Unable to open DISPLAY")) {
            return Optional.of(
                    display == null || display.isEmpty()
                            ? "the workbench needs a display, and DISPLAY is not set"
                            : "the workbench cannot reach the display '" + display + "' that DISPLAY names");
        }
        if (message.contains("GTK") || message.contains("glassgtk") || message.contains("libglass")) {
            return Optional.of("the workbench needs GTK 3 and libXtst, and could not load them"
                    + " (on Debian or Ubuntu: sudo apt install libgtk-3-0 libxtst6)");
        }
        return Optional.empty();
    }
}
