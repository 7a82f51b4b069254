package tadpole.vm.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lamp: object;                 | lamp: object;                  | 'lamp' is already defined as an object (m1.t:1)
            f() { }                       | f() { }                        | use 'replace' or 'modify'
            a: object lamp = 1;           | lamp: object;                  | a property (m1.t:1), so it cannot be an object
            f() { }                       | modify f x = 1;                | cannot modify 'f', which is a function
            a: object;                    | replace b: object;             | not defined earlier
            class Thing: object;          | a: Thng;                       | did you mean 'Thing'?
            f() { }                       | a: f;                          | 'f' is a function, but a class is needed
            a: object;                    | class A: B; class B: A;        | inherits from itself
            a: object;                    | b: object; + c: object;        | '+ property location;'
            a: object;                    | + property in_; ++ c: object;  | there is no object with one less '+'
            class T: object;              | T template 'x'; a: T "x";      | match no template for T
            class T: object;              | T template 'x'; a: T 'x' x=1;  | already has a value from this object's template
            a: object;                    | b: object name = 'x' 'y';      | only a dictionary property
            a: object;                    | grammar p: nuon : object;      | the production 'nuon' has no rules
            a: object;                    | grammar p: a : object;         | 'a' is an object, but a production
            a: object; export a 'x';      | b: object; export b 'x';       | 'a' already has that external name (m1.t:1)
            a: object;                    | export a 'Destructor';         | the compiler supplies
            a: object;                    | extern object b; c: b;         | no module defines the object 'b'
            a: object;                    | extern function f(); g() {f();}| no module defines the function 'f'
            class T: object;              | f(T x) { }                     | need the system module multmeth
            """)
    void theMessageNamesThePlaceAndTheCause(String first, String second, String message) {
        assertThat(new Program(first, second).messages()).startsWith("m2.t:1:").contains("error: ", message);
    }

    @Test
    void aVeryDeepHierarchyIsNoError() {
        StringBuilder text = new StringBuilder("object template +n; leaf: C0 +1;\n");
        for (int i = 0; i < 5000; i++) {
            text.append("class C" + i + ": C" + (i + 1) + ";\n");
        }
        assertThat(new Program(text + "class C5000: object;").object("leaf")).startsWith("C0 {n=1");
    }
}
