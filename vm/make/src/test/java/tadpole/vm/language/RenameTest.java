package tadpole.vm.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.language.answer.Renaming;

class RenameTest {
    private Story story;

    @BeforeEach
    void begin(@TempDir Path folder) {
        story = new Story(folder);
    }

    private String renamed(String marked, String name) {
        Renaming renaming = story.analyze().rename(story.at(marked), name);
        return renaming instanceof Renaming.Edits done
                ? story.apply(done.edits()).text("game.t").substring(Story.HEADER.length())
                : ((Renaming.Refused) renaming).reason();
    }

    @Test
    void coversEveryFileAndLeavesProseAlone() {
        String source = """
                #define light NEW
                #define shine(lamp) lamp.isLit
                /* The lamp. */
                NEW: Thing 'lamp' "The lamp is <<NEW.isLit>>. ";
                f(lamp) { return lamp; } h() { return light; }
                #ifndef __DEBUG
                g() { return NEW; }
                #endif
                """;
        story.module("other.t", Story.HEADER + "rug: Thing 'rug' @lamp;").with(source.replace("NEW", "lamp"));
        assertThat(renamed("^lamp: Thing", "lantern")).isEqualTo(source.replace("NEW", "lantern"));
        assertThat(story.text("other.t")).endsWith("@lantern;");
    }

    @Test
    void renamesLocalsMacrosAndTemplateProperties() {
        story.with(
                "#define MAX 3\nclass Jar: object size = 1; Jar template 'size'; f(a) { local b = MAX; { local a = b; } return a.size; }");
        renamed("f(^a)", "jar");
        renamed("= MA^X", "MOST");
        assertThat(renamed("jar.^size", "bulk"))
                .isEqualTo(
                        "#define MOST 3\nclass Jar: object bulk = 1; Jar template 'bulk'; f(jar) { local b = MOST; { local a = b; } return jar.bulk; }");
    }

    @Test
    void followsAnObjectIntoTheStringsWhereTheLibraryLooksItUp() {
        String source = """
                class Doer: object cmd = nil; Doer template 'cmd';
                NEW: Thing 'light' "A light. <.known NEW><.reveal light>"; // <.known light>
                Doer 'light NEW; light rug|NEW with lights';
                Doer cmd = 'take
                    NEW';
                """;
        story.with(source.replace("NEW", "light"));
        assertThat(renamed("^light: Thing", "torch")).isEqualTo(source.replace("NEW", "torch"));
    }

    @Test
    void anActionTakesItsHandlersWithIt() {
        String source =
                "DefineTAction(Kiss); a: Thing dobjFor(Kiss) { verify() { } action() { \"Kiss\"; } } dobjFor(Take) asDobjFor(Kiss); f() { a.actionDobjKiss(); return Kiss; }";
        story.with(source);
        assertThat(renamed("a.action^DobjKiss", "x")).contains("Rename that instead");
        assertThat(renamed("Thing dobjFor(^Kiss)", "Hug"))
                .isEqualTo(source.replace("Kiss", "Hug").replace("\"Hug\"", "\"Kiss\""));
    }

    @Test
    void refusesWhatWouldChangeTheGame() {
        story.with("""
                #define both(x) x: Thing; x##Twin: Thing
                both(rug);
                lamp: Thing isLit = true;
                f(one, two) { local obj = one; gMessageParams(obj); return [lamp, two, gameMain, rugTwin]; }
                """);
        assertThat(renamed("^isLit", "bright")).contains("the library uses");
        assertThat(renamed("^gameMain", "story")).contains("the library uses");
        assertThat(renamed("^gMessageParams", "params")).contains("the library uses");
        assertThat(renamed("^lamp:", "vocab")).contains("already in use, at thing.t");
        assertThat(renamed("^lamp:", "two")).contains("would be taken for another");
        assertThat(renamed("f(^one", "obj")).containsAnyOf("another variable", "Another variable");
        assertThat(renamed("^lamp:", "class")).contains("reserved");
        assertThat(renamed("^lamp:", "brass lamp")).contains("letters");
        assertThat(renamed("local ^obj", "thing")).contains("as text");
        assertThat(renamed("^rugTwin]", "mat")).contains("from parts");
        story.module("other.t", "g() { lamp + }");
        assertThat(renamed("^lamp:", "lantern")).contains("other.t has an error");
    }
}
