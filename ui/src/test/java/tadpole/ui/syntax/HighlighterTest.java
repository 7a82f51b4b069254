package tadpole.ui.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HighlighterTest {
    private static final Map<TokenKind, String> LETTERS = Map.of(
            TokenKind.PLAIN, ".",
            TokenKind.KEYWORD, "k",
            TokenKind.NUMBER, "n",
            TokenKind.COMMENT, "c",
            TokenKind.DIRECTIVE, "#",
            TokenKind.STRING, "s",
            TokenKind.DISPLAY_STRING, "d",
            TokenKind.ESCAPE, "e",
            TokenKind.EMBEDDING, "<");

    @Test
    void wordsAndNumbers() {
        check("""
                local iffy2 = 0x1F + 1.5e3 + 1..5;
                kkkkk.........nnnn...nnnnn...n..n.
                """);
    }

    @Test
    void commentsHideQuotesAndStringsHideComments() {
        check("""
                a /* it's
                ..ccccccc
                */ '//' // "
                cc.ssss.cccc
                b
                .
                """);
    }

    @Test
    void aStringRunsOverLinesAndPastEscapedQuotes() {
        check("""
                "it's \\"so
                ddddddeedd
                #1 \\<<\\\\" x
                dddeedeed..
                """);
    }

    @Test
    void embeddingsHoldCodeAndNest() {
        check("""
                "a <<x ? "b<<1>>" : '>>'>> c";
                ddd<<....dd<<n<<d...ssss<<ddd.
                """);
    }

    @Test
    void aShiftInParenthesesDoesNotEndAnEmbedding() {
        check("""
                '<<(a >> 1)>>'
                s<<......n.<<s
                """);
    }

    @Test
    void embeddingPhrasesAreNotVariables() {
        check("""
                "<<one of>>a<<or>><<ending>><<if nil>><<%2d n>>"
                d<<<<<<<<<<d<<<<<<<<......<<<<<<.kkk<<<<<<<..<<d
                """);
    }

    @Test
    void tripleQuotesEndAtTheLastThreeOfARun() {
        check("""
                \"""a "b" <<c>> "d\"""\" e
                ddddddddd<<.<<ddddddd..
                '''a \\'''' b''' '' c
                ssssseeeeesssss.ss..
                """);
    }

    @Test
    void aRegularExpressionHasNoEmbeddings() {
        check("""
                R"<<a" + FOR'b'
                ssssss......sss
                """);
    }

    @Test
    void directives() {
        check("""
                #include <a/*b.h> // c
                ########sssssssss.cccc
                 # define say(x) \\
                .########.........
                   #x + 'a'
                ........sss
                #error don't
                ######....ss
                nil
                kkk
                """);
    }

    @Test
    void whatIfZeroLeavesOutIsAComment() {
        check("""
                #if 0
                #####
                #ifdef it's
                ccccccccccc
                #endif
                cccccc
                #else
                #####
                nil
                kkk
                """);
    }

    @Test
    void theTokensOfAnyTextSpellThatText() {
        List<String> pieces = List.of(
                "\"", "'", "\"\"\"", "<<", ">>", "\\", "\n", "#", "#if 0", "#endif", "/*", "*/", "//", "R", "(", "1",
                " ");
        var random = new Random(1);
        for (int i = 0; i < 3_000; i++) {
            String text =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            assertThat(String.join("\n", render(text, Token::text))).isEqualTo(text);
        }
    }

    /** Takes lines of source, each followed by a line with a letter for the kind of each character. */
    private static void check(String annotated) {
        List<String> pairs = annotated.lines().toList();
        List<String> source = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i += 2) {
            source.add(pairs.get(i));
            expected.add(pairs.get(i + 1));
        }
        assertThat(render(String.join("\n", source), token -> LETTERS.get(token.kind())
                        .repeat(token.text().length())))
                .isEqualTo(expected);
    }

    private static List<String> render(String text, Function<Token, String> spelling) {
        var colouring = new Colouring(text);
        return IntStream.range(0, colouring.lineCount())
                .mapToObj(colouring::tokens)
                .map(line -> line.stream().map(spelling).collect(Collectors.joining()))
                .toList();
    }
}
