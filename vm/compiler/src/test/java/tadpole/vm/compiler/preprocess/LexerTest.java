package tadpole.vm.compiler.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static tadpole.vm.compiler.preprocess.Preprocessed.clean;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

class LexerTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a>>>=b??c->d...e            => a >>>= b ?? c -> d ... e
            1..5 1.5 .5 1. 1e3 1e x.y   => 1 .. 5 1.5 .5 1. 1e3 1 e x . y
            a/* b */c// d               => a c
            "// /* '"                   => "// /* '"
            "a<<b>>c<<d>>"              => "a<< b >>c<< d >>"
            '<<x ? 'a<<y>>' : "b">>'    => '<< x ? 'a<< y >>' : "b" >>'
            "<<(a >> 1)>>>"             => "<< ( a >> 1 ) >>>"
            "<<%-5.2f x>><<%_*4d y>>"   => "<< %-5.2f x >><< %_*4d y >>"
            "\\<<a>> <\\<"              => "<<a>> <<"
            '''it's ''so'''''           => 'it's ''so'''
            '''a\\''''b'''              => 'a''''b'
            R'<<%.\\.' R"'" R           => R'<<%.\\.' R''' R
            """)
    void splitsTextIntoTokens(String source, String expected) {
        assertThat(clean(source)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"'\\ ', 0x15", "\\t, 9", "\\\\, 0x5C", "\\x41, 0x41", "*, 0x2A"})
    void aFormatsPaddingMayBeABackslashSequence(String written, int code) {
        Token format =
                Preprocessed.of("'<<%_" + written + "4s name>>'").tokens().get(1);
        assertThat(format.kind()).isEqualTo(TokenKind.FORMAT);
        assertThat(format.text()).isEqualTo("%_" + (char) code + "4s");
    }

    @ParameterizedTest
    @CsvSource({"42, 42", "017, 15", "0x1F, 31", "0xffffffff, -1", "037777777777, -1", "0x00000000000000000001, 1"})
    void readsIntegers(String source, int value) {
        Token token = Preprocessed.of(source).tokens().get(0);
        assertThat(token.kind()).isEqualTo(TokenKind.INTEGER);
        assertThat(token.value()).isEqualTo(value);
    }

    @Test
    void promotesIntegersThatDoNotFit() {
        Preprocessed result = Preprocessed.of("2147483648 0x100000000");
        assertThat(result.tokens()).allMatch(token -> token.is(TokenKind.BIG_INTEGER));
        assertThat(result.text()).isEqualTo("2147483648 4294967296");
    }

    @Test
    void tellsKeywordsFromNames() {
        assertThat(Preprocessed.of("while whilst in argcount").tokens())
                .extracting(Token::kind)
                .containsExactly(TokenKind.WHILE, TokenKind.IDENTIFIER, TokenKind.IDENTIFIER, TokenKind.ARGCOUNT);
    }

    @Test
    void decodesEscapes() {
        assertThat(clean("'\\^\\v\\b\\ \\n\\t\\r \\x414 \\u3b1g \\1011 \\777 \\q\\\\'"))
                .isEqualTo("'\17\16\13\25\n\t\r A4 αg A1 ?7 \\q\\'");
    }

    @Test
    void spacesLineBreaksAsThePragmaSays() {
        String string = "'a\n  b\\n\n  c\\\n d'\n";
        assertThat(clean(string)).isEqualTo("'a b\n  c d'");
        assertThat(clean("#pragma newline_spacing(delete)\n" + string)).isEqualTo("'ab\n  c d'");
        assertThat(clean("#pragma newline_spacing(preserve)\n" + string)).isEqualTo("'a\n  b\n\n  c d'");
    }

    @Test
    void placesEachToken() {
        assertThat(Preprocessed.of("a /*\n*/ 'b\n<<cd>>'").tokens())
                .extracting(token -> token.range() + "+" + token.range().length())
                .containsExactly("main.t:1:1+1", "main.t:2:4+2", "main.t:3:3+2", "main.t:3:5+3");
    }

    @Test
    void blamesTheStringThatLacksItsQuoteAndReadsOn() {
        Preprocessed result = Preprocessed.of("f() {\n  say(\"one);\n  say(\"two\");\n}\n");
        assertThat(result.messages()).containsExactly("main.t:2:7: error: this string is never closed; end it with \"");
        assertThat(result.text()).isEqualTo("f ( ) { say ( \"\" ) ; say ( \"two\" ) ; }");
    }

    @Test
    void endsAnUnclosedStringBeforeTheLineThatEndsItsObject() {
        Preprocessed result = Preprocessed.of("desc = 'one\n  two\n;\nnext");
        assertThat(result.messages()).singleElement().asString().startsWith("main.t:1:8: error: this string");
        assertThat(result.text()).isEqualTo("desc = '' ; next");
    }

    @Test
    void aTripleQuotedStringMayHoldCode() {
        assertThat(clean("'''{\n}\n'''")).isEqualTo("'{ } '");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a /* b           => 1:3: warning: this comment is never closed
            "a <<b c"; d     => 1:4: error: this '<<' has no matching '>>'
            "a <<f(b>>"; d   => 1:4: error: this '<<' has no matching '>>'
            x = 09           => 1:5: error: a leading 0 makes '09' octal
            0x               => 1:1: error: expected hexadecimal digits
            “a               => 1:1: error: the character '“' has no meaning here; strings need straight quotes
            """)
    void reportsWhatIsMalformedWhereItStarts(String source, String message) {
        assertThat(Preprocessed.of(source).messages())
                .singleElement()
                .asString()
                .startsWith("main.t:" + message);
    }
}
