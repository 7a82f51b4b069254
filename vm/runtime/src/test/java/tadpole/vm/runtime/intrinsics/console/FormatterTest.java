package tadpole.vm.runtime.intrinsics.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FormatterTest {
    /** Spells the control characters as TADS source does. */
    private static String controls(String source) {
        return source.replace("\\b", "\013")
                .replace("\\^", "\017")
                .replace("\\v", "\016")
                .replace("\\ ", "\025");
    }

    private static String rest(Formatter formatter, String source) {
        formatter.write(controls(source));
        formatter.layout().settle();
        return formatter.layout().takeSettled();
    }

    private static String shown(int width, String source) {
        return rest(Formatter.forScreen(width, StandardCharsets.UTF_8), source);
    }

    private static String shown(String source) {
        assertThat(shown(0, source)).as("with no wrapping").isEqualTo(shown(80, source));
        return shown(80, source);
    }

    @Test
    void spacesAndNewlinesCombineButBlankLinesDoNot() {
        assertThat(shown("  a   b \n\n c \\b\\b d\n\\be")).isEqualTo("a b\nc\n\n\nd\n\ne");
    }

    @Test
    void aNulIsASpace() {
        assertThat(shown("a\0\0b \0 c")).isEqualTo("a b c");
    }

    @Test
    void fixedSpacesDisplaceOrdinaryOnes() {
        assertThat(shown("a \\ b \\ \\ c &emsp; d &nbsp; e\n\\ f\\ \n\\ \ng")).isEqualTo("a b  c   d   e\n f\ng");
    }

    @Test
    void tabsStopEveryFourColumns() {
        assertThat(shown("a\tb\t\tc\n\td\nabc\te")).isEqualTo("a  b       c\n   d\nabc    e");
    }

    @Test
    void caseFlagsWaitForALetter() {
        assertThat(shown("\\^<b>one \\^\"two \\vTHREE \\^&eacute; \\^\\vAb \\^ß"))
                .isEqualTo("One \"Two tHREE É ab Ss");
    }

    @Test
    void breakTagsEndLines() {
        assertThat(shown("a<br>b<BR><br>c<br height=0><br height=0>d<br height='2'>e<p>f"))
                .isEqualTo("a\nb\n\nc\nd\n\n\ne\n\nf");
    }

    @Test
    void quotationsNest() {
        assertThat(shown("<q>a <q>b</q></q>")).isEqualTo("“a ‘b’”");
    }

    @Test
    void unknownTagsVanishAndUnknownEntitiesStay() {
        assertThat(shown("a<a href=\"x>y\">b</a> &lt &#65;&#x42; &foo; & &#; <img alt='pic'>"))
                .isEqualTo("ab < AB &foo; & &#; pic");
    }

    @Test
    void someElementsAreHiddenFromTheScreenOrTheLog() {
        String source = "a<title>t\n</title><banner>s</banner><log>L</log><nolog>N</nolog>";
        assertThat(shown(source)).isEqualTo("aN");
        assertThat(rest(Formatter.forLog(80, StandardCharsets.UTF_8), source)).isEqualTo("aL");
    }

    @Test
    void preformattedTextKeepsItsSpacing() {
        assertThat(shown("a<pre> x  y\n\nz</pre>b  c")).isEqualTo("a\n\n x  y\n\nz\n\nb c");
    }

    @Test
    void linesWrapAtSpacesAndAfterHyphens() {
        assertThat(shown(10, "one three two")).isEqualTo("one three\ntwo");
        assertThat(shown(10, "one ab--cdef")).isEqualTo("one ab--\ncdef");
        assertThat(shown(10, "abcdefghijkl")).isEqualTo("abcdefghi\njkl");
    }

    @Test
    void theGameCanSteerWrapping() {
        assertThat(shown(10, "one sev&shy;enty")).isEqualTo("one sev-\nenty");
        assertThat(shown(10, "one sev&zwsp;enty")).isEqualTo("one sev\nenty");
        assertThat(shown(10, "one a&zwnbsp; &zwnbsp;three")).isEqualTo("one\na three");
        assertThat(shown(10, "<wrap char>one seventy")).isEqualTo("one seven\nty");
    }

    @Test
    void aSpaceJoinsWordsOnlyIfBothItsSidesForbidABreak() {
        assertThat(shown(10, "one last &zwnbsp;&ndash;&zwsp; x")).isEqualTo("one last\n– x");
        assertThat(shown(10, "one a&zwnbsp; three")).isEqualTo("one a\nthree");
        assertThat(shown(10, "one a&zwnbsp;&emsp;&zwnbsp;bc")).isEqualTo("one\na   bc");
        assertThat(shown(10, "one a&zwnbsp;\\ \\ &zwnbsp;three")).isEqualTo("one a\nthree");
        assertThat(shown(10, "on a&zwnbsp;\t&zwnbsp;three")).isEqualTo("on a\nthree");
    }

    @Test
    void theLaterOfTwoMarksDecides() {
        assertThat(shown(10, "one sev&zwnbsp;&zwsp;enty")).isEqualTo("one sev\nenty");
        assertThat(shown(10, "one sev&zwsp;&zwnbsp;enty")).isEqualTo("one\nseventy");
        assertThat(shown(10, "one sev&shy;&zwnbsp;enty")).isEqualTo("one\nseventy");
        assertThat(shown(10, "one sev&shy;&zwsp;enty")).isEqualTo("one sev\nenty");
        assertThat(shown(10, "one sev-&zwnbsp;enty")).isEqualTo("one\nsev-enty");
        assertThat(shown(10, "one sev&shy; enty")).isEqualTo("one sev\nenty");
    }

    @Test
    void tabTagsAlignText() {
        assertThat(shown(20, "abcdef<tab id=t>g\na<tab to=t>b\na<tab to=t align=right>bb\na<tab align=right>z"))
                .isEqualTo("abcdefg\na     b\na   bb\na" + " ".repeat(17) + "z");
    }

    @Test
    void lookAlikesCountTowardsTheWidth() {
        assertThat(rest(Formatter.forScreen(6, StandardCharsets.US_ASCII), "a — b"))
                .isEqualTo("a --\nb");
    }

    @Test
    void withNoWrappingEveryCharacterIsShownAtOnce() {
        Formatter formatter = Formatter.forScreen(0, StandardCharsets.UTF_8);
        formatter.write("half a wo");
        assertThat(formatter.layout().takeSettled()).isEqualTo("half a wo");
    }

    @Test
    void aCopyMadeAnywhereGoesOnAsTheOriginalWould() {
        String source =
                controls("<q>one \\^<a x='>'>two&amp;-three\tfo&shy;urteen<title>x</title>\n<tab align=right>z</q>");
        for (int cut = 0; cut < source.length(); cut++) {
            Formatter original = Formatter.forScreen(12, StandardCharsets.UTF_8);
            original.write(source.substring(0, cut));
            Formatter copy = original.copy();
            original.write("noise'></title><q>\n");
            assertThat(rest(copy, source.substring(cut))).isEqualTo(shown(12, source));
        }
    }
}
