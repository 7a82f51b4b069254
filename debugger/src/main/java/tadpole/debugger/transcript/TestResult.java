package tadpole.debugger.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How one test went.
 *
 * @param transcript what blessing would write
 * @param problem for a test that could not be run to its end, why
 */
public record TestResult(
        TranscriptTest test, Outcome outcome, String transcript, List<Difference> differences, String problem) {
    private static final Pattern BEFORE_PROMPT = Pattern.compile("(?m)^(?=>)");

    /** Only a test that differs or is new can be blessed. */
    public enum Outcome {
        PASSED,
        DIFFERS,
        NOT_BLESSED,
        FAILED
    }

    /** A turn whose words differ. Turn 0 is the opening; a side that has no such turn is empty. */
    public record Difference(int turn, String blessed, String actual) {}

    static TestResult comparing(TranscriptTest test, String blessed, String actual, String transcript) {
        String[] before = BEFORE_PROMPT.split(" \n" + blessed, -1);
        String[] after = BEFORE_PROMPT.split(" \n" + actual, -1);
        List<Difference> differences = new ArrayList<>();
        for (int turn = 0; turn < Math.max(before.length, after.length); turn++) {
            String old = turn < before.length ? before[turn].strip() : "";
            String now = turn < after.length ? after[turn].strip() : "";
            if (!Wording.agree(old, now)) {
                differences.add(new Difference(turn, old, now));
            }
        }
        return new TestResult(
                test, differences.isEmpty() ? Outcome.PASSED : Outcome.DIFFERS, transcript, differences, "");
    }
}
