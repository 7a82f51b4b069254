package tadpole.vm.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.language.answer.CallHelp;
import tadpole.vm.language.answer.Completion;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.answer.Snippet;
import tadpole.vm.language.index.Document;

class CompletionTest {
    private static final String WORLD = """
            hall: Room 'Hall';
            lamp: Thing fuel = 1 burn(turns, quietly?) { return fuel; };
            """;

    private Story story;
    private Analysis analysis;

    /** The analysis never sees what the tests type. */
    @BeforeEach
    void begin(@TempDir Path folder) {
        story = new Story(folder).with(WORLD);
        analysis = story.analyze();
    }

    private <T> T ask(String file, String marked, BiFunction<Position, String, T> question) {
        String text = marked.replace("^", "");
        int caret = marked.indexOf('^');
        return question.apply(
                new Document(story.file(file), text).span(caret, caret).start(), text);
    }

    private List<Completion> offered(String typed) {
        return ask("game.t", Story.HEADER + WORLD + typed, analysis::completions)
                .items();
    }

    private List<String> labels(String typed) {
        return offered(typed).stream().map(Completion::label).toList();
    }

    private String help(String typed) {
        return ask("game.t", Story.HEADER + WORLD + typed, analysis::callHelp)
                .map(help -> {
                    CallHelp.Form form = help.forms().get(0);
                    Snippet.Stop part = form.parts().get(form.current());
                    return new StringBuilder(form.label())
                            .insert(part.offset(), '^')
                            .toString();
                })
                .orElse("");
    }

    @Test
    void knowsWhereItIs() {
        assertThat(labels("rug: Thing dobjFor(^")).containsExactly("Take");
        assertThat(labels("attic: Room north asExit(^")).containsExactly("north", "west");
        assertThat(labels("rug: ^")).contains("Thing", "Room").doesNotContain("hall", "isLit", "tell");
        assertThat(labels("f() { lamp.^"))
                .startsWith("burn", "fuel")
                .contains("isLit", "ofKind")
                .doesNotContain("roomTitle", "hall");
        assertThat(labels("f() { local r = new Room(); r.ro^")).startsWith("roomTitle");
        assertThat(labels("attic: Room north = ^")).startsWith("hall");
        assertThat(labels("rug: Thing 'rug' @^")).startsWith("gameMain", "hall", "lamp");
        assertThat(labels("rug: Thing 'rug' \"It is {^")).containsExactlyInAnyOrder("the", "subj", "I");
        assertThat(labels("rug: Thing 'rug' \"It is {the d^")).startsWith("dobj");
        assertThat(labels("rug: Thing 'rug' \"It is <<isL^")).startsWith("isLit");
        assertThat(List.of("rug: Thing 'the la^", "// la^", "/* la^ */", "f() { local la^", "f(la^", "class La^"))
                .allSatisfy(typed -> assertThat(labels(typed)).isEmpty());
    }

    @Test
    void offersTheLocalsInScopeHoweverUnfinishedTheCodeIs() {
        for (String place : List.of(
                "^",
                "if (^",
                "x = [1, zz1 ? ^",
                "for (local i = 1; i < ^",
                "try { tell(^",
                "\"<<^",
                "switch (^",
                "a b c ^",
                "[].mapAll({n: ^")) {
            assertThat(labels("f(zz1) { { local zzGone; } local zz2; " + place.replace("^", "zz^")
                            + "\n local zzLater; }"))
                    .as(place)
                    .containsExactly("zz1", "zz2");
        }
    }

    @Test
    void matchesInsideNamesAndWritesOverrides() {
        assertThat(offered("rug: Thing\n    TakeMsg^\n;").get(0).insertion())
                .isEqualTo(Snippet.marked("cannotTakeMsg = '«»'"));
        Completion override = offered("rug: Thing\n    mov^\n;").get(0);
        assertThat(override.comment()).isEqualTo("Puts it somewhere else.");
        assertThat(override.insertion())
                .isEqualTo(Snippet.marked("moveInto(place)\n    {\n        inherited(place);\n        «»\n    }"));
        assertThat(offered("rug: Room\n  tit^").get(0).insertion().text()).contains("return inherited();");
        assertThat(labels("rug: Thing dobjFor(Take) { verify() { } ^")).containsExactly("action", "preCond");
        assertThat(labels("rug: Thing 'rug' isLit = true\n ^"))
                .contains("desc", "dobjFor")
                .doesNotContain("vocab", "isLit", "hall");
    }

    @Test
    void aRoomsSnippetIsSound() {
        Completion room = offered("roo^").get(0);
        assertThat(room.kind()).isEqualTo(Completion.Kind.SNIPPET);
        assertThat(story.with(room.insertion().text()).analyze().problems()).isEmpty();
        assertThat(labels("+ ^")).contains("container", "character", "topic").doesNotContain("room");
    }

    @Test
    void offersPaths() {
        story.save("parts/own.h", "");
        assertThat(labels("#include <advl^")).containsExactly("advlite.h");
        assertThat(labels("#include \"parts/^")).containsExactly("own.h");
        assertThat(ask("game.t3m", "-source ^", analysis::completions).items())
                .extracting(Completion::label)
                .containsExactly("game", "start", "parts/");
        assertThat(ask("game.t3m", "-lib adv3Lite/^", analysis::completions).items())
                .extracting(Completion::label)
                .containsExactly("adv3Lite");
    }

    @Test
    void helpsWithParametersAndTemplates() {
        assertThat(help("f() { lamp.burn([1, 2], ^")).isEqualTo("lamp.burn(turns, ^quietly?)");
        assertThat(help("rug: Thing moveInto(to) { inherited(^")).isEqualTo("Thing.moveInto(^place)");
        assertThat(help("f() { gMessageParams(^")).isEqualTo("gMessageParams(^variable)");
        assertThat(help("rug: Thing ^")).isEqualTo("Thing ^'vocab' @location? \"desc\"?");
        assertThat(help("rug: Thing 'rug' @^")).isEqualTo("Thing 'vocab' ^@location? \"desc\"?");
        assertThat(help("attic: Room 'Attic' \"Dus^")).isEqualTo("Room 'roomTitle' ^\"desc\"?");
        assertThat(help("rug: Thing 'rug' isLit = true ^")).isEmpty();
    }

    @Test
    void answersAtEveryPlaceInEveryPrefix() {
        String text =
                "#define A(b) b\n+ x: Thing 'a\\'' \"<<if (1 >> 2)>>{a b}<<end>>\" n: Room { } f(a, [b]) { do { /* c */ } while (x.y); } ;";
        for (int end = 0; end <= text.length(); end++) {
            String marked = text.substring(0, end) + "^";
            assertThat(ask("game.t", marked, analysis::completions).replaced().file())
                    .isEqualTo(story.file("game.t"));
            assertThat(ask("game.t", marked, analysis::callHelp).stream().flatMap(help -> help.forms().stream()))
                    .allMatch(form -> form.current() < form.parts().size());
        }
    }
}
