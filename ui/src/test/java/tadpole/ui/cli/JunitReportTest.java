package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import tadpole.debugger.transcript.TestResult;
import tadpole.debugger.transcript.TestResult.Outcome;
import tadpole.debugger.transcript.TranscriptTest;

class JunitReportTest {
    private final JunitReport report = new JunitReport(Path.of("R&D.t3m"));

    static String query(String xml, String path) throws Exception {
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        return XPathFactory.newInstance().newXPath().evaluate(path, document);
    }

    @Test
    void eachOutcomeHasItsElementAndIsCounted() throws Exception {
        add("same", Outcome.PASSED, "", "");
        add("fresh", Outcome.NOT_BLESSED, "", "");
        add("changed", Outcome.DIFFERS, "Lit.", "");
        add("stuck", Outcome.FAILED, "", "it said \"no\"\nand stopped");
        String xml = report.toXml();

        assertThat(query(
                        xml,
                        "concat(//testsuite/@name, //testsuite/@tests, //testsuite/@failures, //testsuite/@errors)"))
                .isEqualTo("R&D421");
        assertThat(query(xml, "//testsuite/@time")).isEqualTo("5.000");
        assertThat(query(xml, "count(//testcase[@name='same'][@time='1.250'][not(*)])"))
                .isEqualTo("1");
        assertThat(query(xml, "//testcase[@name='fresh']/failure/@type")).isEqualTo("new");
        assertThat(query(xml, "//testcase[@name='changed']/failure"))
                .isEqualTo("Turn 3, blessed:\nDark.\n\nTurn 3, now:\nLit.");
        assertThat(query(xml, "//testcase[@name='stuck']/error/@message")).isEqualTo("it said \"no\"\nand stopped");
    }

    @Test
    void aGamesTextStaysTextWhateverIsInIt() throws Exception {
        add("odd", Outcome.DIFFERS, "</failure>]]>&amp; é \uD83D\uDC38 \0\033 \uD83D \uFFFF.", "");
        assertThat(query(report.toXml(), "//failure")).endsWith("</failure>]]>&amp; é \uD83D\uDC38 ␀␛ \uFFFD \uFFFD.");
    }

    @Test
    void aFloodIsCutShort() throws Exception {
        add("flood", Outcome.DIFFERS, "Drip. ".repeat(50_000), "");
        assertThat(query(report.toXml(), "//failure")).hasSizeLessThan(101_000).endsWith("[The rest is left out.]");
    }

    private void add(String name, Outcome outcome, String now, String problem) {
        List<TestResult.Difference> differences =
                now.isEmpty() ? List.of() : List.of(new TestResult.Difference(3, "Dark.", now));
        report.add(
                new TestResult(new TranscriptTest(Path.of(name + ".cmd")), outcome, now, differences, problem),
                Duration.ofMillis(1250));
    }
}
