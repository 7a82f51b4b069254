package tadpole.ui.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EditingTest {
    @Test
    void editsGiveTheSameTokensAsAFreshStart() {
        List<String> pieces = List.of("\"", "'", "\"\"\"", "<<", ">>", "\\", "#if 0", "#endif", "/*", "*/", "(", "if ");
        var random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("", "", ""));
        var edited = new Colouring("\n\n");
        for (int i = 0; i < 1000; i++) {
            int first = random.nextInt(lines.size());
            int count = Math.min(lines.size() - first, 1 + random.nextInt(3));
            List<String> texts = random.ints(1 + random.nextInt(3), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .toList();
            lines.subList(first, first + count).clear();
            lines.addAll(first, texts);
            edited.replace(first, count, texts);
            int line = random.nextInt(lines.size());
            assertThat(edited.tokens(line)).isEqualTo(new Colouring(String.join("\n", lines)).tokens(line));
        }
    }

    @Test
    void anEditLeavesTheTokensOfUnaffectedLinesAlone() {
        var text = new Colouring("a\nb\nlocal c");
        List<Token> last = text.tokens(2);
        text.replace(0, 1, List.of("'closed'"));
        assertThat(text.tokens(2)).isSameAs(last);
    }

    @Test
    void bracketsInStringsAndCommentsDoNotCount() {
        var text = new Colouring("f() {\n  \"}\"; // }\n}");
        assertThat(Brackets.pairAt(text, new Position(0, 5))).containsExactly(new Position(0, 4), new Position(2, 0));
        assertThat(Brackets.pairAt(text, new Position(1, 3))).isEmpty();
    }

    @Test
    void indentationFollowsBlocksAndObjects() {
        var text = new Colouring("lamp: Thing 'lamp'\n    light() {\n        \"{\"\n        }\n    ;");
        assertThat(Indentation.afterBreak(text, new Position(0, 18))).hasSize(4);
        assertThat(Indentation.afterBreak(text, new Position(1, 13))).hasSize(8);
        assertThat(Indentation.afterBreak(text, new Position(2, 11))).hasSize(8);
        assertThat(Indentation.forCloser(text, 3)).hasValue("    ");
        assertThat(Indentation.forCloser(text, 4)).hasValue("");
    }

    @Test
    void commentingTwiceRestoresTheLines() {
        List<String> lines = List.of("  a", "", "    // b");
        List<String> commented = Indentation.toggleComment(lines, "//");
        assertThat(commented).containsExactly("  // a", "", "  //   // b");
        assertThat(Indentation.toggleComment(commented, "//")).isEqualTo(lines);
    }
}
