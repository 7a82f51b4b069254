package tadpole.ui.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tadpole.debugger.transcript.TestResult;
import tadpole.debugger.transcript.TranscriptTest;

/** The results of one run as JUnit XML, in the form that Jenkins's {@code junit-10.xsd} describes. */
final class JunitReport {
    /** Readers refuse a text of some megabytes, and a game that runs away prints more. */
    private static final int LONGEST_DETAIL = 100_000;

    /** The place of the symbols for the control characters, such as ␛, in Unicode. */
    private static final int CONTROL_PICTURES = 0x2400;

    private static final int REPLACEMENT = 0xFFFD;

    private final String suite;
    private final LocalDateTime start =
            LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
    private final List<Case> cases = new ArrayList<>();

    private enum Verdict {
        PASSED,
        FAILURE,
        ERROR,
        SKIPPED
    }

    private record Case(String name, Duration time, Verdict verdict, String type, String message, String detail) {}

    /** The suite is named for the project or image. */
    JunitReport(Path game) {
        suite = String.valueOf(game.getFileName()).replaceFirst("(?i)\\.t3m?$", "");
    }

    void add(TestResult result, Duration time) {
        String name = result.test().name();
        cases.add(
                switch (result.outcome()) {
                    case PASSED -> new Case(name, time, Verdict.PASSED, "", "", "");
                    case DIFFERS ->
                        new Case(name, time, Verdict.FAILURE, "differs", summaryOf(result), differencesOf(result));
                    case NOT_BLESSED ->
                        new Case(
                                name, time, Verdict.FAILURE, "new", TestReport.NO_TRANSCRIPT, TestReport.NO_TRANSCRIPT);
                    case FAILED ->
                        new Case(
                                name,
                                time,
                                Verdict.ERROR,
                                "failed",
                                result.problem(),
                                result.problem() + lastWordsOf(result));
                });
    }

    void blessed(TranscriptTest test, Duration time) {
        cases.add(new Case(test.name(), time, Verdict.PASSED, "", "", "Its transcript was blessed."));
    }

    void skipped(TranscriptTest test) {
        cases.add(new Case(test.name(), Duration.ZERO, Verdict.SKIPPED, "", "the build failed", ""));
    }

    void buildFailed(String diagnostics) {
        cases.add(new Case("(build)", Duration.ZERO, Verdict.ERROR, "build", "the build failed", diagnostics));
    }

    void couldNotRun(String problem) {
        cases.add(new Case("(run)", Duration.ZERO, Verdict.ERROR, "run", problem, problem));
    }

    private static String summaryOf(TestResult result) {
        int count = result.differences().size();
        int first = result.differences().get(0).turn();
        return (first == 0 ? "the opening" : "turn " + first) + " differs"
                + (count == 1 ? "" : count == 2 ? ", and 1 later turn" : ", and " + (count - 1) + " later turns");
    }

    private static String differencesOf(TestResult result) {
        var text = new StringBuilder();
        for (TestResult.Difference difference : result.differences()) {
            String turn = TestReport.turnOf(difference);
            text.append(turn + ", blessed:\n" + difference.blessed() + "\n\n");
            text.append(turn + ", now:\n" + difference.actual() + "\n\n");
        }
        return text.toString().stripTrailing();
    }

    private static String lastWordsOf(TestResult result) {
        String text = result.transcript().strip();
        int lastTurn = text.lastIndexOf("\n>") + 1;
        return text.isEmpty() ? "" : "\n\nIts last turn:\n" + text.substring(lastTurn);
    }

    String toXml() {
        String totals = attribute("name", suite)
                + attribute("tests", String.valueOf(cases.size()))
                + attribute("failures", count(Verdict.FAILURE))
                + attribute("errors", count(Verdict.ERROR))
                + attribute("time", seconds(cases.stream().map(Case::time).reduce(Duration.ZERO, Duration::plus)));
        var xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites" + totals + ">\n");
        xml.append("  <testsuite" + totals + attribute("skipped", count(Verdict.SKIPPED))
                + attribute("timestamp", DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start)) + ">\n");
        cases.forEach(test -> xml.append(elementOf(test)));
        return xml.append("  </testsuite>\n</testsuites>\n").toString();
    }

    private String elementOf(Case test) {
        String opening = "    <testcase" + attribute("name", test.name()) + attribute("classname", suite)
                + attribute("time", seconds(test.time()));
        if (test.verdict() == Verdict.PASSED && test.detail().isEmpty()) {
            return opening + "/>\n";
        }
        String tag =
                switch (test.verdict()) {
                    case PASSED -> "system-out";
                    case FAILURE -> "failure";
                    case ERROR -> "error";
                    case SKIPPED -> "skipped";
                };
        return opening + ">\n      <" + tag + attribute("type", test.type()) + attribute("message", test.message())
                + ">" + escaped(test.detail()) + "</" + tag + ">\n    </testcase>\n";
    }

    private String count(Verdict verdict) {
        return String.valueOf(
                cases.stream().filter(test -> test.verdict() == verdict).count());
    }

    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.3f", time.toMillis() / 1000.0);
    }

    /** Nothing for an empty value, unless it is a name, which readers insist on. */
    private static String attribute(String name, String value) {
        return value.isEmpty() && !name.equals("name")
                ? ""
                : " " + name + "=\"" + escaped(value).replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }

    /** XML has no way at all to write most control characters or half a surrogate pair, so symbols stand for them. */
    private static String escaped(String text) {
        var xml = new StringBuilder();
        text.codePoints().limit(LONGEST_DETAIL).forEach(character -> {
            switch (character) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                case '\r' -> xml.append("&#13;");
                case '\n', '\t' -> xml.appendCodePoint(character);
                case 0xFFFE, 0xFFFF -> xml.appendCodePoint(REPLACEMENT);
                default ->
                    xml.appendCodePoint(
                            character < ' '
                                    ? CONTROL_PICTURES + character
                                    : Character.getType(character) == Character.SURROGATE ? REPLACEMENT : character);
            }
        });
        return text.codePointCount(0, text.length()) > LONGEST_DETAIL
                ? xml + "\n[The rest is left out.]"
                : xml.toString();
    }
}
