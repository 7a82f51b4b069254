package tadpole.vm.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;

class ExpressionParserTest {
    private static final String TEMPLATES =
            "string template <<* in words>> spell; string template <<twice *>> twice; string template <<the time>> now;";

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            a - b - c * d ==> ((a - b) - (c * d))
            a || b && c | d ^ e & f == g < h << i ==> (a || (b && (c | (d ^ (e & (f == (g < (h << i))))))))
            a = b += 1, c ==> (Assignment(a Assignment(b ADD 1)) , c)
            a ? b : c ? d : e ==> Conditional(a b Conditional(c d e))
            a ?? b ? c : d ==> (a ?? Conditional(b c d))
            a + 1 not in (1, 2) && b ==> (IsIn((a + 1) [1 2] negated) && b)
            is = in ==> Assignment(is in)
            -a[1]++ ==> Unary(NEGATE Increment(Index(a 1)))
            -2147483648 ==> -2147483648
            a.b.(c)(1, n: 2, d...) ==> PropertyAccess(PropertyAccess(a b) Computed(c) hasArgumentList [1 n 2 d spread])
            new transient A(1).b ==> PropertyAccess(New(A isTransient [1]) b)
            inherited A.b(1) ==> Inherited(A b [1])
            inherited is in (1) ==> IsIn(Inherited() [1])
            inherited<A, *, ...>(1) ==> InheritedMultiMethod([A *] varargs [1])
            delegated a[1].b ==> Delegated(Index(a 1) b)
            &operator []= ==> AddressOf(operator []=)
            __objref(a, warn) ==> ObjectReference(a WARN)
            [1 -> 2, * -> 3] ==> LookupTableLiteral([1] [2] 3)
            rand("a", "b") ==> Call(rand ["a" "b"])
            ({a: : a}) ==> AnonymousFunction(Code(Parameters([Parameter(a named)]) Block([Evaluate(a)])) shortForm)
            ({: local a = 1}) ==> AnonymousFunction(Code(Parameters() Block([Locals([Variable(a 1)]) Evaluate(a)])) shortForm)
            object: A { p = 1; } ==> InlineObject(ObjectBody([A] [Value(p 1)]))
            """)
    void parsesOperatorsAndOperands(String source, String tree) {
        assertThat(Parsed.expression("", source)).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            '<<a>>' ==> Interpolation(['' a])
            "a<<>>" ==> "a"
            "<<%5d a>>!" ==> Interpolation(displayed [Call(sprintf ['%5d' a]) "!"])
            "<<twice a in words>>" ==> Interpolation(displayed [Call(spell [Call(twice [a])])])
            "<<the time>><<twice>>" ==> Interpolation(displayed [Call(now) twice])
            "<<if a>>x<<else if b>>y<<end>>z" ==> Interpolation(displayed [Conditional(a "x" Conditional(b "y" "")) "z"])
            '<<unless a>>x<<otherwise>>y' ==> Interpolation(['' Conditional(Unary(NOT a) 'x' 'y')])
            "<<one of>>x<<or>>y<<then at random>>" ==> Interpolation(displayed [OneOf(["x" "y"] seq,rand-norpt)])
            "<<first time>>x<<only>>y" ==> Interpolation(displayed [OneOf(["x" ""] seq,stop) "y"])
            "<<end>><<or>>" ==> Interpolation(displayed [end or])
            """)
    void lowersEmbeddings(String source, String tree) {
        assertThat(Parsed.expression(TEMPLATES, source)).isEqualTo(tree);
    }

    @Test
    void anOuterKeywordClosesAnInnerConstruct() {
        assertThat(Parsed.expression("", "'<<one of>><<if a>>x<<or>>y<<cycling>>'"))
                .isEqualTo("Interpolation(['' OneOf([Interpolation(['' Conditional(a 'x' '')]) 'y'] seq)])");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", textBlock = """
            a + 1 ==> AnonymousFunction(Code(Parameters() Block([Evaluate((a + 1))])) shortForm)
            method(a) { return; } ==> AnonymousFunction(Code(Parameters([Parameter(a)]) Block([Return()])) isMethod)
            """)
    void parsesDynamicCode(String source, String tree) {
        Diagnostics diagnostics = new Diagnostics();
        assertThat(Parsed.outline(Parser.parseDynamic(Parsed.tokens(source, diagnostics), diagnostics)))
                .isEqualTo(tree);
        assertThat(diagnostics.all()).isEmpty();
    }

    @Test
    void refusesTextAfterDynamicCode() {
        Diagnostics diagnostics = new Diagnostics();
        Parser.parseDynamic(Parsed.tokens("a b", diagnostics), diagnostics);
        assertThat(diagnostics.all())
                .extracting(Diagnostic::message)
                .containsExactly("expected the end of the code, but found 'b'");
    }
}
