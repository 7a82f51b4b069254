package tadpole.ui.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tadpole.debugger.SourceFile;
import tadpole.debugger.transcript.Coverage;
import tadpole.debugger.transcript.TestResult;
import tadpole.debugger.transcript.TranscriptTest;

/** Prints the results of transcript tests, with differences side by side. */
final class TestReport {
    static final String NO_TRANSCRIPT = "it has no transcript yet; --bless writes one";

    private static final int COLUMN = 48;
    private static final int MOST_TURNS_SHOWN = 3;

    private final PrintStream out;
    private int passed;
    private int failed;

    TestReport(PrintStream out) {
        this.out = out;
    }

    void blessed(TranscriptTest test) {
        passed++;
        out.println("blessed  " + test.name());
    }

    void add(TestResult result) {
        String name = result.test().name();
        if (result.outcome() == TestResult.Outcome.PASSED) {
            passed++;
            out.println("ok       " + name);
            return;
        }
        failed++;
        switch (result.outcome()) {
            case NOT_BLESSED -> out.println("new      " + name + ": " + NO_TRANSCRIPT);
            case FAILED -> out.println("FAILED   " + name + ": " + result.problem());
            default -> {
                int count = result.differences().size();
                out.println("DIFFERS  " + name + ", in " + count + (count == 1 ? " turn" : " turns"));
                result.differences().stream().limit(MOST_TURNS_SHOWN).forEach(this::sideBySide);
            }
        }
    }

    static String turnOf(TestResult.Difference difference) {
        return difference.turn() == 0 ? "The opening" : "Turn " + difference.turn();
    }

    private void sideBySide(TestResult.Difference difference) {
        row(turnOf(difference) + ", blessed", " ", "now");
        row("-".repeat(COLUMN), " ", "-".repeat(COLUMN));
        List<String> left = wrapped(difference.blessed());
        List<String> right = wrapped(difference.actual());
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            String before = i < left.size() ? left.get(i) : "";
            String after = i < right.size() ? right.get(i) : "";
            row(before, before.equals(after) ? " " : "|", after);
        }
        out.println();
    }

    private void row(String left, String mark, String right) {
        out.println(("  " + left + " ".repeat(Math.max(0, COLUMN - left.length())) + " " + mark + " " + right)
                .stripTrailing());
    }

    private static List<String> wrapped(String text) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String rest = paragraph.strip();
            while (rest.length() > COLUMN) {
                int space = rest.lastIndexOf(' ', COLUMN);
                int end = space > 0 ? space : COLUMN;
                lines.add(rest.substring(0, end));
                rest = rest.substring(end).stripLeading();
            }
            lines.add(rest);
        }
        return lines;
    }

    void coverage(Coverage coverage, Set<SourceFile> leftOut) {
        coverage.lines().forEach((file, lines) -> {
            if (!leftOut.contains(file)) {
                long reached =
                        lines.values().stream().filter(count -> count > 0).count();
                out.println("reached  " + reached + " of " + lines.size() + " lines of " + file.fileName());
            }
        });
    }

    /** Returns whether all is well. */
    boolean finish() {
        out.println(passed + " passed, " + failed + " failed");
        return failed == 0;
    }
}
