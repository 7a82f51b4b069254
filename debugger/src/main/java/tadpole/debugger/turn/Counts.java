package tadpole.debugger.turn;

import java.util.Locale;

/** Writes a number of things. */
final class Counts {
    private Counts() {}

    static String of(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
