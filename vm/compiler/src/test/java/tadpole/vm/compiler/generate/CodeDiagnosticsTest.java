package tadpole.vm.compiler.generate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.compiler.link.Program;

class CodeDiagnosticsTest {
    private static final String WORLD = "brassLamp: object weight = 1; enum red; light(a, b?) { }\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            return brasLamp;             | 2:15: error: undefined symbol 'brasLamp'; did you mean 'brassLamp'?
            local fuel = x; x = fule + fuel; | 2:28: error: undefined symbol 'fule'; did you mean 'fuel'?
            x.wieght = 2;                | 2:10: warning: undefined symbol 'wieght' is taken for a property; did you mean 'weight'?
            weight = 2;                  | 2:8: error: 'weight' is a property, and a function has no self
            x = {: self};                | 2:15: error: 'self' can be used only in a method
            inherited();                 | 2:8: error: 'inherited' can be used only in a method
            replaced();                  | 2:8: error: 'replaced' can be used only in a function defined with 'modify'
            light();                     | 2:8: error: 'light' takes 1 to 2 arguments, but is given 0
            brassLamp(1);                | 2:8: error: 'brassLamp' is an object, not a function or method
            red = 1;                     | 2:8: error: 'red' is an enumerator, not a variable or property
            x.light;                     | 2:10: error: 'light' is a function, not a property
            x = new light();             | 2:16: error: 'light' is a function, not a class
            x = 1 / (2 - 2);             | 2:12: error: division by zero
            x = [1][2];                  | 2:12: error: index 2 is outside this list
            x = 1.5 & 1;                 | 2:12: error: '&' cannot be applied to this kind of value
            break;                       | 2:8: error: 'break' must be inside a loop or a switch
            switch (x) { case 1: continue; } | 2:29: error: 'continue' must be inside a loop
            switch (x) { case x: ; }     | 2:26: error: a case label must be a constant
            goto nowhere;                | 2:13: error: this function has no label 'nowhere'
            goto l; try { } finally { l: ; } | 2:8: error: 'goto' cannot enter a 'finally' block
            local x = 1; light(x);       | 2:14: error: local variable 'x' is already defined in this block
            local idle;                  | 2:14: warning: local variable 'idle' is never used
            return; light(1);            | 2:16: warning: this statement can never be reached
            if (x) return 1;             | 2:25: warning: this code returns a value, but can also end without one
            """)
    void reportsOnceAndInPlace(String statements, String message) {
        assertThat(compile(statements)).startsWith("m1.t:" + message).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            if (defined(missing)) missing.run();
            if (x && defined(missing)) light(1);
            x = defined(missing) ? missing.weight : 0;
            if (true) return; light(1);
            for (;;) if (x) return 1;
            try { light(1); } finally { return 1; }
            try { light(1); } catch (brassLamp ignored) { }
            """)
    void acceptsInSilence(String statements) {
        assertThat(compile(statements)).isEmpty();
    }

    @Test
    void aConstructorReturnsNoValue() {
        assertThat(new Program("class C: object construct() { return 1; };").messages())
                .isEqualTo("m1.t:1:31: error: a constructor cannot return a value");
    }

    @Test
    void refusesAFunctionThatItsJumpsCannotSpan() {
        assertThat(compile("if (x) { " + "light(x, 100000);".repeat(3000) + " }"))
                .contains("error: this code is too large for one function");
    }

    private static String compile(String statements) {
        return new Program(WORLD + "f(x) { " + statements + " }").messages();
    }
}
