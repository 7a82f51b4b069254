package tadpole.debugger.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.vm.runtime.value.Value;

class EditTextTest {
    private static final String STORED =
            "at 900 3 17 4 trap 256 0 frame 3 list-element variable \"keys\" 1 \"'a\\sb'\\u000a\" in \"ab12\" \"main\" \"nil\"";

    private static CarriedEdit read(String text) throws DamagedTextException {
        Words words = new Words(text, 2);
        CarriedEdit edit = EditText.read(words);
        words.expectEnd();
        return edit;
    }

    @Test
    void readsTheFirstFormat() throws DamagedTextException {
        var inList = new CarriedEdit(
                new Edit(
                        new Moment(900, 3, 17, 4, Site.Kind.TRAP, 256, 0),
                        3,
                        new Target.ListElement(new Target.Variable("keys"), 1),
                        "'a b'\n"),
                "ab12",
                "main",
                "nil");

        assertThat(read(STORED)).isEqualTo(inList);
        assertThat(EditText.write(inList)).isEqualTo(STORED);
        assertThat(read("at 950 2 5 6 input -1 0 frame 0 element 40 8 -7 \"nil\" in \"\" \"\" \"\"")
                        .edit())
                .isEqualTo(new Edit(
                        new Moment(950, 2, 5, 6, Site.Kind.INPUT, Moment.NO_METHOD, 0),
                        Edit.NO_FRAME,
                        new Target.Element(40, Value.of(Value.STRING, -7)),
                        "nil"));
    }

    @Test
    void anyExpressionSurvivesStorage() throws DamagedTextException {
        Random random = new Random(16);
        List<Site.Kind> kinds = List.of(Site.Kind.values());
        String awkward = "\\\\\"\" \n\r\t\0us0'";
        for (int round = 0; round < 500; round++) {
            StringBuilder text = new StringBuilder();
            for (int left = random.nextInt(12); left > 0; left--) {
                text.append(
                        random.nextInt(4) == 0
                                ? (char) random.nextInt(Character.MAX_VALUE + 1)
                                : awkward.charAt(random.nextInt(awkward.length())));
            }
            Site.Kind kind = kinds.get(round % kinds.size());
            Moment moment = new Moment(random.nextLong(Long.MAX_VALUE), Integer.MAX_VALUE, -1, 0, kind, 0, round);
            var edits = new CarriedEdit(
                    new Edit(moment, 1, new Target.Variable(text.toString()), text.toString()),
                    "image",
                    "",
                    text.toString());
            byte[] stored = EditText.write(edits).getBytes(StandardCharsets.US_ASCII);
            assertThat(read(new String(stored, StandardCharsets.US_ASCII))).isEqualTo(edits);
        }
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(DamagedTextException.class)
                .hasMessageContaining(message);
    }

    @Test
    void damageIsNamedWithItsLine() {
        assertRefused(">look", "line 2: expected the word at, not '>look'");
        assertRefused(STORED.replace("900", "9o0"), "line 2: expected a number, not '9o0'");
        assertRefused(STORED.replace("frame 3", "frame -4"), "line 2: -4 is out of range");
        assertRefused(STORED.replace("trap", "trip"), "expected a kind of moment");
        assertRefused(STORED.replace("variable", "local"), "expected something to edit");
        assertRefused(STORED.replace("000a", "0a"), "stands for no character");
        assertRefused(STORED.replace("\"nil\"", "\"nil"), "line 2: expected a text in quotes");
        assertRefused(STORED.replace("\"nil\"", "\"nil\" 1"), "expected the end of the line");
        assertRefused(STORED.replace("list-element ", "list-element ".repeat(50_000)), "nested too deeply");
    }

    @Test
    void textThatIsCutShortIsRefused() {
        for (int length = 0; length < STORED.length(); length++) {
            assertRefused(STORED.substring(0, length), "line 2: ");
        }
    }
}
