package tadpole.vm.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.vm.image.ByteReader;

class VocabularyTest {
    private static final String WORDS = "dictionary words; dictionary property noun;\n";

    @Test
    void instancesInheritWordsAndClassesStayOutOfTheDictionary() {
        Program program =
                new Program(WORDS + "class Coin: object noun = 'coin' 'money';", WORDS + "penny: Coin noun = 'penny';");
        assertThat(program.object("penny")).contains("noun=['money', 'coin', 'penny']");
        assertThat(entries(program))
                .containsExactlyInAnyOrder("coin penny.noun", "money penny.noun", "penny penny.noun");
    }

    @Test
    void untaggedRulesComeFirstAndTheRestByHash() {
        Program program = new Program(
                "grammar verb(z): 'zap' : object; grammar verb(a): 'ask' | [badness 5] 'add' : object;",
                "grammar verb: 'go' : object;");
        assertThat(alternatives(program)).containsExactly("#4 0 go", "verb(a) 0 ask", "verb(a) 5 add", "verb(z) 0 zap");
    }

    @Test
    void aModifiedRuleKeepsItsAlternativesOnlyIfItGivesNone() {
        Program program = new Program(
                WORDS
                        + "grammar verb(a): 'ask' : object; grammar verb(b): 'buy' : object; grammar verb(c): 'cut' : object;",
                WORDS
                        + "modify grammar verb(a): : n = 1; modify grammar verb(b): 'beg' : ; replace grammar verb(c): 'cry' : object;");
        assertThat(alternatives(program)).containsExactly("verb(a) 0 ask", "verb(b) 0 beg", "verb(c) 0 cry");
        assertThat(entries(program))
                .containsExactlyInAnyOrder("ask verb.miscVocab", "beg verb.miscVocab", "cry verb.miscVocab");
        assertThat(program.object("verb(c)")).isEqualTo("class: {grammarInfo=['verb(c)'], grammarTag='c'}");
    }

    /** Each alternative must be one literal. */
    private static List<String> alternatives(Program program) {
        ByteReader in = program.data("verb");
        List<String> alternatives = new ArrayList<>();
        for (int left = in.uint16(); left > 0; left--) {
            in.skip(2);
            int badness = in.int16();
            String matchClass = program.objectName(in.int32());
            in.skip(5);
            alternatives.add(matchClass + " " + badness + " " + in.text());
        }
        return alternatives;
    }

    private static List<String> entries(Program program) {
        ByteReader in = program.data("words");
        in.skip(4);
        List<String> entries = new ArrayList<>();
        for (int words = in.uint16(); words > 0; words--) {
            StringBuilder word = new StringBuilder();
            for (int letters = in.uint8(); letters > 0; letters--) {
                word.append((char) (in.uint8() ^ 0xBD));
            }
            for (int meanings = in.uint16(); meanings > 0; meanings--) {
                entries.add(word + " " + program.objectName(in.int32()) + "." + program.propertyName(in.uint16()));
            }
        }
        return entries;
    }
}
