package tadpole.ui.cli.benchmark;

import java.io.PrintStream;
import java.util.Locale;

/** Prints the figures, and remembers whether every check held. */
final class Table {
    private final PrintStream out;
    private boolean sound = true;

    Table(PrintStream out) {
        this.out = out;
    }

    void heading(String title) {
        out.println();
        out.println(title);
    }

    /** Prints and returns the first time as a multiple of the second. */
    double ratio(String label, double seconds, String peer, double peerSeconds) {
        out.printf(
                Locale.ROOT,
                "  %-44s %9.4f s  %6.2f x %s (%.4f s)%n",
                label,
                seconds,
                seconds / peerSeconds,
                peer,
                peerSeconds);
        return seconds / peerSeconds;
    }

    void line(String format, Object... values) {
        out.println("  " + String.format(Locale.ROOT, format, values));
    }

    void check(boolean holds, String complaint) {
        if (!holds) {
            sound = false;
            out.println("  WRONG: " + complaint);
        }
    }

    boolean isSound() {
        return sound;
    }
}
