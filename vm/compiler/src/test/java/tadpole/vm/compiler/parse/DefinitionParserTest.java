package tadpole.vm.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.vm.compiler.syntax.Code;
import tadpole.vm.compiler.syntax.Definition;
import tadpole.vm.compiler.syntax.ObjectBody;

class DefinitionParserTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '`', textBlock = """
            +++ transient a: B, C; ==> ObjectDefinition(DEFINE a isTransient 3 ObjectBody([B C]))
            A 'x' -1; ==> ObjectDefinition(DEFINE 0 ObjectBody([A] [TemplateValue(SINGLE_QUOTED 'x') TemplateValue(MINUS 1)]))
            A { @b; p = static 1; } ==> ObjectDefinition(DEFINE 0 ObjectBody([A] [TemplateValue(AT b)] [Value(p isStatic 1)]))
            class A: object n = 'a' 'b'; ==> ObjectDefinition(DEFINE A isClass 0 ObjectBody([Words(n ['a' 'b'])]))
            modify A replace p: B {}; ==> ObjectDefinition(MODIFY A 0 ObjectBody([NestedObject(p replaces ObjectBody([B]))]))
            replace f(A a) {} ==> Function(REPLACE f isMultiMethod Code(Parameters([Parameter(a A)]) Block()))
            method m(a = 1, [b]) {} ==> Function(DEFINE m isMethod Code(Parameters([Parameter(a optional 1)] varargs b) Block()))
            function f; ==> ExternFunction(f)
            extern class A; ==> ExternObject(A isClass)
            A template 'a'? | "a" inherited; ==> Template(A [Choice([Item(SINGLE_QUOTED a) Item(DOUBLE_QUOTED a)] optional) Inherited()])
            + property location; ==> PlusProperty(location)
            dictionary property a, b; ==> Properties([a b] vocabulary)
            enum token a; ==> Enumerators([a] token)
            export a; ==> Export(a a)
            intrinsic class A 'a/1': B { static m(...); } ==> IntrinsicClass(A a/1 B [Prototype(m isStatic Parameters(varargs))])
            modify grammar g(1): : ; ==> Grammar(MODIFY g 1 ObjectBody())
            """)
    void parsesDefinitions(String source, String tree) {
        assertThat(Parsed.outline(Parsed.module(source).last(Definition.class))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", textBlock = """
            if (a) if (b) ; else c; ==> If(a If(b Empty() Evaluate(c)))
            if (a) b; else if (c) d; else e; ==> If(a Evaluate(b) If(c Evaluate(d) Evaluate(e)))
            foreach (local a in b) ; ==> For([InCollection(a declares b)] Empty())
            for (a in 1..9 step 2, local b = 1; c; d) ; ==> For([InRange(a 1 9 2) Declare(Variable(b 1))] c d Empty())
            switch (a) { case 1: x: default: break x; } ==> Switch(a [Case(1 [Labeled(x Empty())]) Case([Break(x)])])
            try a; catch (E e) b; finally c; ==> Try(Evaluate(a) [Catch(E e Evaluate(b))] Evaluate(c))
            """)
    void parsesStatements(String source, String tree) {
        Code code = Parsed.module("f() { " + source + " }")
                .last(Definition.Function.class)
                .code();
        assertThat(Parsed.outline(code.body().statements())).isEqualTo("[" + tree + "]");
    }

    @Test
    void propertySetsWrapNamesAndTheParametersOfMethods() {
        ObjectBody body = Parsed.module(
                        "A propertyset 'on*' (a, *) { Size = 1; propertyset '*Up' (*, c) { Key(b) {} } };")
                .last(Definition.ObjectDefinition.class)
                .body();
        assertThat(Parsed.outline(body.members()))
                .isEqualTo(
                        "[Value(onSize 1) Method(onKeyUp Code(Parameters([Parameter(a) Parameter(b) Parameter(c)]) Block()))]");
    }

    @Test
    void grammarGroupsMultiplyOutWithTheFirstVaryingFastest() {
        Definition.Grammar grammar = Parsed.module("grammar g: [badness 5] (a | b) (c->p | ) | <n> * : A;")
                .last(Definition.Grammar.class);
        assertThat(grammar.alternatives())
                .extracting(Parsed::outline)
                .containsExactly(
                        "GrammarAlternative(5 [Reference(a) Reference(c p)])",
                        "GrammarAlternative(5 [Reference(b) Reference(c p)])",
                        "GrammarAlternative(5 [Reference(a)])",
                        "GrammarAlternative(5 [Reference(b)])",
                        "GrammarAlternative([PartsOfSpeech([n]) Star()])");
    }

    @Test
    void aDefinitionKnowsItsNameAndItsExtent() {
        var lamp = Parsed.module("\n+ lamp: Thing\n    lit = nil\n;").last(Definition.ObjectDefinition.class);
        assertThat(lamp.name()).extracting(name -> name.range().toString()).isEqualTo("test.t:2:3");
        assertThat(lamp.range()).hasToString("test.t:2:1");
        assertThat(lamp.body().end()).hasToString("test.t:4:1");
    }
}
