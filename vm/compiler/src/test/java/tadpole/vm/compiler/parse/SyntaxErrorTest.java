package tadpole.vm.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.compiler.syntax.Definition;

/** One mistake gives one message, on the right line, and what follows is still parsed. */
class SyntaxErrorTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            a: A ~    p = 1 ~b: B ~    q = 2 ~; ==> 3: the object that begins on line 1 has no ';'
            a: A ~    p = "x" ~+ b: B 'y' ~; ==> 3: the object that begins on line 1 has no ';'
            a: A 'x' ~++ b: B; ==> 2: the object that begins on line 1 has no ';'
            a: A ~    p = x ~++ B 'y'; ==> 3: the object that begins on line 1 has no ';'
            a: A ~    p = 1 ~class B: A; ==> 3: the object that begins on line 1 has no ';'
            a: A ~    m() { }; ~    p = 1 ~    q() { } ~; ==> 3: this property is outside any object; the object before it ends on line 2
            a: A ~    p = 1 + * 2 ~    q = 3 ~; ==> 2: expected a value, but found '*'
            a: A ~    m = { return 1; } ~; ==> 2: a method is written without '='
            a: A ~    p = 1 ~    p = 2 ~; ==> 3: this object already defines 'p', on line 2
            a: A ~    operator + (a, b) { } ~; ==> 2: 'operator +' takes exactly 1 parameter
            a: A ~    m() ~    { ~        if (x) { ~            y; ~    } ~    n() { } ~; ==> 4: this '{' is never closed
            a: A ~    m() { ~        x; ~    n() { } ~; ==> 2: this '{' is never closed; a '}' seems to be missing after line 3
            f() ~{ ~    x; ==> 2: this '{' is never closed
            f() { ~here: ~  if (x) { ~    y; ~  } ==> 1: this '{' is never closed; a '}' seems to be missing after line 5
            f() { ~  try ~    x; ~    y; ~  } ~  finally { } ~} ==> 5: this '}' closes nothing; a '{' seems to be missing before line 3
            f() { ~  "<<if a b>>c"; ~} ==> 2: expected '>>', so 'b' and what follows it are ignored
            f() { } ~} ==> 2: this '}' closes nothing
            f() { ~  x = 1 ~  y = 2; ~} ==> 3: expected ';' after the statement on line 2
            f() { ~  if (x { ~    y; ~  } ~  else ~    z; ~} ==> 2: expected ')' to close the '('
            f() { ~  for (x = ; y; z) ~    w; ~} ==> 2: expected a value
            f() { ~  g({x: x;}); ~} ==> 2: a short-form function holds one expression
            f() { ~  x.p() = 1; ~} ==> 2: '=' can only change
            f() { ~  local class; ~} ==> 2: expected a name for the local variable, but 'class' is a reserved word
            f() { ~  x = [1, ~  ]; ~} ==> 3: a list cannot end with a comma
            f() { ~  "<<a b>> <<c>>"; ~} ==> 2: expected '>>'
            f() { ~  "<<else>>"; ~} ==> 2: this <<else>> has no <<if>>
            f() { ~  if (x = 1) ; ~} ==> 2: this condition is an assignment
            f(a?, b) { } ==> 1: parameter 'b' follows an optional one
            grammar g: ('a' | 'b')->p : A; ==> 1: '->' cannot follow a group
            """)
    void reportsOnceAndRecovers(String lines, String message) {
        Parsed parsed = Parsed.module(lines.replace('~', '\n') + "\nenum last;");
        assertThat(parsed.messages()).singleElement().asString().startsWith(message);
        assertThat(parsed.definitions()).last().isInstanceOf(Definition.Enumerators.class);
    }

    @Test
    void indentationMeansNothingWhileBracesBalance() {
        assertThat(Parsed.module("    f() {\nx;\n}").messages()).isEmpty();
    }

    @Test
    void anObjectAtTheEndOfTheFileNeedsItsSemicolon() {
        assertThat(Parsed.module("a: A\n    p = 1\n").messages())
                .containsExactly("2: the object that begins on line 1 has no ';' at its end; add one after this");
    }

    @Test
    void refusesAGrammarRuleThatMultipliesOutTooFar() {
        assertThat(Parsed.module("grammar g: " + "(a | b | c | d | e | f | g | h) ".repeat(20) + ": A;")
                        .messages())
                .singleElement()
                .asString()
                .contains("multiplies out");
    }
}
