package tadpole.vm.compiler.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static tadpole.vm.compiler.preprocess.Preprocessed.clean;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.image.Macro;

class MacroTest {
    private static final String MACROS = """
            #define V 12
            #define ID(x) x
            #define ALIAS ID
            #define SELF(x) SELF((x)+1)
            #define PING PONG
            #define PONG PING
            #define SPACED (x)
            #define TEXT(x) #x
            #define VALUE(x) #@x
            #define PASTE(a, b) a ## b
            #define SHOW(a) "value of " ## #a ## " = <<a>>"
            #define REST(a, b...) f(a, ## b)
            #define COUNT(a...) a#argcount
            #define SUM(a...) a#foreach:(a):+:
            #define NAMES(a...) a#foreach/#@a, a##Action/,/
            #define EITHER(a...) a#ifempty#none# a#ifnempty|some a|
            #define LONG 1 \\
                + 2 // three
            """;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            V 'V' "V<<V>>"              => 12 'V' "V<< 12 >>"
            ID(ID(V)) ID ALIAS(3)       => 12 ID 3
            ID([1, 2]) ID({a, b: c})    => [ 1 , 2 ] { a , b : c }
            ID("<<a, b>>")              => "<< a , b >>"
            SELF(SELF(1))               => SELF ( ( SELF ( ( 1 ) + 1 ) ) + 1 )
            PING PONG SPACED LONG       => PING PONG ( x ) 1 + 2
            TEXT( V  +b ) VALUE('a\\n') => "V +b" ''a\\n''
            VALUE(a << 2)               => 'a << 2'
            TEXT('<<V>>')               => "'<< 12 >>'"
            PASTE(V, V) PASTE(, V)      => VV 12
            PASTE(+, =) PASTE(I, D)(4)  => += 4
            PASTE('a', 'b') PASTE('a', "b") => 'ab' 'a' "b"
            SHOW(o.p)                   => "value of o.p = << o . p >>"
            REST(1) REST(1, V, 3)       => f ( 1 ) f ( 1 , 12 , 3 )
            COUNT() COUNT(a, (b, c))    => 0 2
            SUM() SUM(1) SUM(1, V)      => ( 1 ) ( 1 ) + ( 12 )
            NAMES(Take, V)              => 'Take' , TakeAction , 'V' , VAction
            EITHER() EITHER(1, 2)       => none some 1 , 2
            __DATE__ __TIME__ __DEBUG   => 'Aug 05 2008' '09:03:00' 1
            ID(__FILE__) __LINE__       => 'main.t' 2
            """)
    void expands(String source, String expected) {
        assertThat(clean("#include <macros.h>\n" + source, "macros.h", MACROS)).isEqualTo(expected);
    }

    @Test
    void usesTheDefinitionsInForceAtEachUse() {
        assertThat(clean("#define A B\n#define B 1\nA\n#undef B\n#define B 2\nA"))
                .isEqualTo("1 2");
    }

    @Test
    void anArgumentKeepsItsPlaceWhileTheRestTakesThatOfTheUse() {
        List<Token> tokens = Preprocessed.of("#define NEG(x) -x\nNEG\n(\ny)").tokens();
        assertThat(tokens).extracting(token -> token.range().line()).containsExactly(2, 4);
    }

    @Test
    void keepsTheFinalMacrosAsWritten() {
        Map<String, Macro> macros = Preprocessed.of("#define F(a, b...)  a  +/**/b // c\n#define G\n#undef G")
                .module()
                .macros();
        assertThat(macros)
                .containsEntry("F", new Macro("F", true, true, List.of("a", "b"), "a  + b"))
                .doesNotContainKey("G");
    }

    @Test
    void reportsMisuse() {
        assertThat(Preprocessed.of(
                                "#define F(a, b) a\nF(1)\nF(1, 2, 3)\n#define F(a, b)  a\n#define F 2\n#define G(a) a\nG(1")
                        .messages())
                .containsExactly(
                        "main.t:2:1: warning: macro 'F' takes 2 arguments, not 1",
                        "main.t:3:1: error: macro 'F' takes 2 arguments, not 3",
                        "main.t:5:9: warning: macro 'F' was defined differently at main.t:4:9; #undef it first",
                        "main.t:7:1: error: the arguments of macro 'G' have no closing ')'");
    }
}
