package tadpole.vm.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;

class ProblemsTest {
    private Story story;

    @BeforeEach
    void begin(@TempDir Path folder) {
        story = new Story(folder);
    }

    private List<String> problems() {
        return story.analyze().problems().stream()
                .map(each -> each.span().line() + ":" + each.span().column() + " " + each.message())
                .toList();
    }

    /** Checks the only problem, applies its first fix, and checks that nothing is then wrong. */
    private void mends(String source, String problem, String mended) {
        story.with(source);
        assertThat(problems()).singleElement().asString().startsWith(problem);
        story.apply(story.analyze().problems().get(0).fixes().get(0).edits());
        assertThat(story.text("game.t")).contains(mended);
        assertThat(problems()).isEmpty();
    }

    @Test
    void aPropertyThatNothingReads() {
        mends(
                "lamp: Thing isLite = true;",
                "2:13 'isLite' is set here, but nothing reads it; did you mean 'isLit'?",
                "isLit = true");
        mends(
                "lamp: Thing dobjFor(Take) { verfy() { } };",
                "2:29 'verfyDobjTake' is defined here, but nothing calls it; did you mean 'verify'?",
                "{ verify()");
    }

    @Test
    void anyWayOfReadingCounts() {
        story.with("""
                #define weigh(x) x.mass
                lamp: Thing fuel = 1 wick = 2 mass = 3 spare = 4 named = 5 construct() { } desc = "<<fuel>>";
                clock: Thing timer = static new Thing();
                f() { return [&wick, 'named']; }
                #ifndef __DEBUG
                g() { return lamp.spare; }
                #endif
                """);
        assertThat(problems()).isEmpty();
    }

    @Test
    void aHandlerForNoAction() {
        mends(
                "lamp: Thing dobjFor(Rub) { verify() { } action() { } };",
                "2:21 there is no action 'Rub', so this is never used",
                "DefineTAction(Rub)");
    }

    @Test
    void aHandlerForTheWrongActionOrRole() {
        mends(
                "lamp: Thing dobjFor(Tkae) { action() { } };",
                "2:21 there is no action 'Tkae', so this is never used; did you mean 'Take'?",
                "dobjFor(Take)");
        mends(
                "lamp: Thing dobjFor(Take) asDobjFor(Taek);",
                "2:37 there is no action 'Taek', so this hands",
                "asDobjFor(Take)");
        story.with("lamp: Thing dobjFor(Look) { action() { } };");
        assertThat(problems()).singleElement().asString().contains("the action 'Look' has no direct object");
        story.with("lamp: Thing dobjFor(Shared) { verify() { } action() { } } dobjFor(Take) asDobjFor(Shared);");
        assertThat(problems()).isEmpty();
    }

    @Test
    void anOverrideWithOtherParameters() {
        mends(
                "lamp: Thing moveInto() { };",
                "2:13 'moveInto' takes no arguments here, but it overrides Thing.moveInto(place), which takes 1 argument",
                "moveInto(place) {");
        story.with("lamp: Thing moveInto(place, quietly?) { }; rug: Thing moveInto([all]) { };");
        assertThat(problems()).isEmpty();
    }

    @Test
    void anExitToNothing() {
        mends(
                "hall: Room 'Hall' north = coldPantry;",
                "2:27 the exit 'north' leads to 'coldPantry', but there is no room",
                "coldPantry: Room 'Cold Pantry'");
        mends(
                "hall: Room west = hlal;",
                "2:19 the exit 'west' leads to 'hlal', but there is no room or door of that name; did you mean 'hall'?",
                "west = hall");
        story.with("hall: Room north = lamp west = north; lamp: Thing;");
        assertThat(problems()).singleElement().asString().contains("'lamp', which is no room");
    }

    @Test
    void theWrongQuotes() {
        mends(
                "lamp: Thing desc = 'It\\'s \"<<isLit ? 'on' : 'off'>>\". ';",
                "2:13 'desc' has to display its text",
                "\"It's \\\"<<isLit ? 'on' : 'off'>>\\\". \"");
        mends(
                "mug: Thing vocab = \"Bob's mug\";",
                "2:12 'vocab' has to give its text as a value",
                "vocab = 'Bob\\'s mug'");
        story.with("a: Thing smellDesc = 'Sweet. '; b: Thing smellDesc = \"Sour. \";");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aCommentSilencesItsLineOrTheNext() {
        mends("lamp: Thing\n    oddity = 1\n;", "3:5 'oddity'", "    // tadpole: ignore unread-property\n    oddity");
        mends("lamp: Thing oddity = 1;", "2:13 'oddity'", "/* tadpole: ignore unread-property */ oddity");
        story.with("""
                lamp: Thing
                    one = 1 // tadpole: ignore
                    two = 2
                    three = 3 // tadpole: ignore wrong-quotes
                    four = '// tadpole: ignore'
                ;""");
        assertThat(problems()).extracting(each -> each.split(" ", -1)[1]).containsExactly("'two'", "'three'", "'four'");
    }

    @Test
    void theCompilersMessagesHaveFixes() {
        mends(
                "lamp: Thing\n    cannotTakeMsg = 'Don't, it's hot. '\n;\nrug: Thing 'rug';",
                "3:25 this apostrophe ends",
                "'Don\\'t, it\\'s hot. '");
        mends("f() { return pantry; }", "2:14 nothing is called 'pantry'", "pantry: Room 'Pantry'");
        mends("box: Thnig 'box';", "2:6 there is no class 'Thnig'; did you mean 'Thing'?", "box: Thing");
        mends("box: Chest;", "2:6 there is no class 'Chest'", "class Chest: Thing");
        mends(
                "a: Thing 'a' // first\nclass B: Thing;",
                "3:1 the object that begins on line 2 has no ';'",
                "'a'; // first");
        story.with("box: Chest; f() { return new Chest(); }");
        assertThat(problems()).hasSize(2).noneMatch(each -> each.contains("west"));
    }

    @Test
    void aMisplacedStringIsToldWhereItBelongs() {
        story.with("lamp: Thing \"shiny\" 'brass';");
        assertThat(problems())
                .singleElement()
                .asString()
                .contains("written \"...\" '...', but it takes  'vocab' @location? \"desc\"?");
        story.with("lamp: Thing vocab = 'brass' \"shiny\";");
        assertThat(problems())
                .singleElement()
                .asString()
                .contains("2:29 this string belongs to no property", "desc = \"...\"");
    }

    @Test
    void aForgottenHeaderIsOneErrorThatNamesIt() {
        for (String body : List.of(
                "hall: Room 'Hall';\n+ a: Thing 'a';\n",
                "a: Thing dobjFor(Take) {\n verify() { }\n action() { } };\n")) {
            story.module("game.t", "#charset \"utf-8\"\n" + body);
            assertThat(problems()).singleElement().asString().contains("#include <advlite.h>");
            assertThat(build().diagnostics()).singleElement().asString().contains("#include <advlite.h>");
            story.apply(story.analyze().problems().get(0).fixes().get(0).edits());
            assertThat(story.text("game.t")).startsWith("#charset \"utf-8\"\n#include <advlite.h>\n");
            assertThat(problems()).isEmpty();
        }
        story.module("game.t", "f() { return gPlayerChar; }");
        assertThat(problems()).singleElement().asString().contains("'gPlayerChar' is a macro of advlite.h");
        story.module("game.t", "f() { return 1 +; }");
        assertThat(problems()).singleElement().asString().doesNotContain("header");
    }

    @Test
    void aSyntaxErrorHasNoEchoesInOtherFiles() {
        story.module("other.t", Story.HEADER + "hall: Room north = attic fuel = 1;")
                .with("attic Room: (hall.fuel;");
        assertThat(story.analyze().problems())
                .isNotEmpty()
                .allMatch(each -> each.span().file().equals(story.file("game.t")));
        story.edit("game.t", Story.HEADER);
        assertThat(problems()).hasSize(2);
    }

    @Test
    void theChecksNeverFailABuild() {
        story.options("-we")
                .with(
                        "lamp: Thing isLite = true desc = 'Dull. ' moveInto() { } dobjFor(Rub) { action() { } }; hall: Room north = lamp;");
        assertThat(story.analyze().problems()).hasSize(5).allMatch(each -> each.severity() == Severity.WARNING);
        BuildResult result = build();
        assertThat(result.diagnostics()).isEmpty();
        assertThat(result.outcome()).isEqualTo(BuildResult.Outcome.BUILT);
    }

    private BuildResult build() {
        return new Builder().build(story.project(), BuildMode.DEBUG, BuildListener.NONE);
    }
}
