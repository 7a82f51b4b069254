package tadpole.vm.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.Image;

class ObjectsTest {
    @Test
    void plusSignsNameTheContainer() {
        Program program = new Program("""
                + property location;
                room: object;
                + box: object;
                class Coin: object;
                modify Coin worth = 1;
                ++ coin: Coin;
                + ghost: object location = nil;
                """);
        assertThat(program.object("box")).isEqualTo("{location=room, sourceTextOrder=2}");
        assertThat(program.object("coin")).isEqualTo("Coin {location=box, sourceTextOrder=3}");
        assertThat(program.object("ghost")).contains("location=nil");
    }

    @Test
    void aModifiedInstanceContainsWhatFollows() {
        Program program =
                new Program("hall: object;", "+ property location; yard: object; modify hall lit = 1; + rug: object;");
        assertThat(program.object("rug")).contains("location=hall");
    }

    @Test
    void nestedObjectsKnowTheirParentAndTheirPlace() {
        Program program = new Program("outer: object inner: object { deep: object { } } ; after: object;");
        assertThat(program.object("outer")).isEqualTo("{inner=#3, sourceTextOrder=1}");
        assertThat(program.object("#3")).isEqualTo("{deep=#4, lexicalParent=outer, sourceTextOrder=2}");
        assertThat(program.object("after")).isEqualTo("{sourceTextOrder=4}");
    }

    @Test
    void aSourceTextGroupStandsForItsModule() {
        Program program = new Program("", "#pragma sourceTextGroup(on)\nlamp: object;");
        assertThat(program.object("lamp")).contains("sourceTextGroup=#2");
        assertThat(program.object("#2")).isEqualTo("{sourceTextGroupName='m2', sourceTextGroupOrder=2}");
    }

    @Test
    void templatesFollowInheritanceOrderAcrossModules() {
        Program program = new Program("class Thing: object; class Book: Thing; class Fixed: Thing;", """
                object template +weight;
                Thing template 'name' @location? "desc" | [lines]?;
                Book template 'author' inherited;
                lamp: Thing 'lamp' [1];
                tome: Fixed, Book 'Anon' 'tome' @lamp;
                scrap: Fixed, Book 'Anon';
                rock: Fixed +5;
                """);
        assertThat(program.object("lamp")).contains("lines=[1], name='lamp'");
        assertThat(program.object("tome")).contains("author='Anon'", "location=lamp, name='tome'");
        assertThat(program.object("scrap")).contains("author='Anon'");
        assertThat(program.object("rock")).contains("weight=5");
    }

    @Test
    void severalSuperclassesImplyAConstructor() {
        Program program = new Program("class A: object; class B: object; class One: A; class Both: A, B;");
        assertThat(program.object("One")).isEqualTo("class: A {}");
        assertThat(program.object("Both")).isEqualTo("class: A B {construct=code}");
    }

    @Test
    void modifyMakesASubclassThatTakesTheName() {
        Program program = new Program("transient lamp: object lit = 1 fuel = 2;", "modify lamp replace fuel = 3;");
        assertThat(program.object("lamp")).isEqualTo("#2 {fuel=3}");
        assertThat(program.object("#2")).isEqualTo("class: {lit=1, sourceTextOrder=1}");
        assertThat(program.image().objects()).allMatch(Image.StaticObject::isTransient);
    }

    @Test
    void replaceDiscardsEveryEarlierVersion() {
        Program program = new Program(
                "class Base: object; lamp: object a = static f(); modify lamp b = 1; f() { return 1; }",
                "replace lamp: Base c = 2;");
        assertThat(program.object("lamp")).isEqualTo("Base {c=2, sourceTextOrder=1}");
        assertThat(program.image().objects()).hasSize(2);
        assertThat(program.image().initializers()).isEmpty();
    }

    @Test
    void modifiersOfAnIntrinsicClassFormAChain() {
        Program program =
                new Program("intrinsic class List 'list/030008' { } modify List a = 1;", "modify List b = 2;");
        ByteReader list = program.data("List");
        list.skip(4);
        assertThat(program.object(program.objectName(list.int32()))).isEqualTo("#3 {b=2}");
        assertThat(program.object("#3")).isEqualTo("{a=1}");
    }

    @Test
    void nestedObjectsAreInitializedLast() {
        Program program = new Program(
                "f() { return 1; } a: object n: object { x = static f() } y = static f(); b: object z = static f();");
        assertThat(program.image().initializers().stream().map(each -> program.propertyName(each.property())))
                .containsExactly("y", "z", "x");
    }

    @Test
    void aStaticWhoseClosureLooksOutwardWaitsForItsFirstUse() {
        Program program =
                new Program("f(g) { return 1; } a: object now = static f({x: x.now}) later = static f({x: x == a});");
        assertThat(program.image().initializers().stream().map(each -> program.propertyName(each.property())))
                .containsExactly("now");
    }

    @Test
    void namesAreNumberedByHashWithLaterModulesFirst() {
        Program program =
                new Program("zz: object uses = acb; cba: object; abc: object; object;", "acb: object; aa: object;");
        assertThat(List.of(1, 2, 3, 4, 5, 6).stream().map(program::objectName))
                .containsExactly("zz", "acb", "cba", "abc", "#5", "aa");
    }
}
