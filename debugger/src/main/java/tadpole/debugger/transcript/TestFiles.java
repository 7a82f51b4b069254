package tadpole.debugger.transcript;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.script.Notes;
import tadpole.debugger.script.Script;

/**
 * What a test's two files hold.
 *
 * @param blessed without its heading; null if the test has not been blessed
 * @param blessedUnder what the transcript's heading names, if it has one
 */
public record TestFiles(
        Script script, @Nullable String blessed, @Nullable Conditions blessedUnder) {
    private static final Conditions OF_NEW_TESTS = Conditions.of(Conditions.Player.SCRIPT, 0);

    /** A transcript without a heading was blessed with the standard sequence of random numbers, or drew none. */
    public Conditions conditions() {
        Conditions named = script.conditions();
        if (named != null) {
            return named;
        }
        return blessedUnder != null ? blessedUnder : blessed != null ? Conditions.STANDARD : OF_NEW_TESTS;
    }

    /** What blessing a game's text writes. It has a heading only if nothing else says how its random numbers were drawn. */
    public String transcriptOf(String text, boolean dependsOnSeed) {
        boolean needsHeading =
                script.conditions() == null && (blessedUnder != null || (blessed == null && dependsOnSeed));
        return (needsHeading ? Notes.headingOf(conditions()) + "\n" : "") + text.strip() + "\n";
    }
}
