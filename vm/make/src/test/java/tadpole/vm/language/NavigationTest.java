package tadpole.vm.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.vm.language.answer.Declared;
import tadpole.vm.language.answer.OutlineItem;

class NavigationTest {
    private Story story;

    @BeforeEach
    void begin(@TempDir Path folder) {
        story = new Story(folder);
    }

    private List<String> usages(String marked) {
        return story.analyze().usages(story.at(marked)).stream()
                .filter(usage -> !usage.inLibrary())
                .map(usage -> usage.span().line() + " " + usage.role() + " "
                        + usage.lineText()
                                .substring(
                                        usage.span().column() - 1, usage.span().endColumn() - 1))
                .toList();
    }

    private List<String> definitions(String marked) {
        return story.analyze().definitions(story.at(marked)).stream()
                .map(Declared::title)
                .toList();
    }

    @Test
    void findsUsesThroughNestingTemplatesEmbeddingsAndMacros() {
        story.with("""
                #define home hall
                hall: Room 'Hall' "The hall of <<hall.roomTitle>>. ";
                + lamp: Thing 'lamp';
                rug: Thing 'rug' @hall; // not this hall
                go() { return home; }
                """);
        assertThat(usages("^hall: Room"))
                .containsExactly(
                        "2 READ hall",
                        "3 DECLARATION hall",
                        "3 READ hall",
                        "4 CONTAINS +",
                        "5 READ hall",
                        "6 READ home");
        assertThat(usages("hall.^roomTitle")).containsExactly("3 DECLARATION 'Hall'", "3 READ roomTitle");
        assertThat(usages("return ho^me")).containsExactly("2 DECLARATION home", "6 READ home");
    }

    @Test
    void aHandlersPartIsThePropertyThatTheMacroMakes() {
        story.with("""
                DefineTAction(Kiss);
                frog: Thing dobjFor(Kiss) { action() { } };
                toad: Thing dobjFor(Take) { action() { frog.actionDobjKiss(); } };
                """);
        assertThat(usages("^action() { } "))
                .containsExactly("2 READ DefineTAction", "3 DECLARATION action", "4 READ actionDobjKiss");
        assertThat(definitions("frog.action^DobjKiss")).containsExactly("frog.actionDobjKiss()");
        assertThat(definitions("^action() { frog")).containsExactly("Thing.actionDobjTake()");
        assertThat(definitions("dobjFor(K^iss)")).containsExactly("Kiss: Action");
        assertThat(usages("dobjFor(K^iss)")).containsExactly("2 DECLARATION Kiss", "3 READ Kiss");
    }

    @Test
    void localsGoByScope() {
        story.with("""
                lamp: Thing;
                f(lamp) {
                    { local lamp = 1; lamp += 2; }
                    return [lamp].mapAll({lamp: "<<lamp>>"});
                }
                g() { return lamp; }
                """);
        assertThat(usages("f(^lamp)")).containsExactly("3 DECLARATION lamp", "5 READ lamp");
        assertThat(usages("^lamp += 2")).containsExactly("4 DECLARATION lamp", "4 WRITE lamp");
        assertThat(story.analyze()
                        .definitions(story.at("<<^lamp"))
                        .get(0)
                        .span()
                        .start())
                .isEqualTo(story.at("{^lamp:"));
        assertThat(definitions("return lamp^;")).containsExactly("lamp: Thing");
    }

    @Test
    void aMemberIsLookedForInTheReceiverAndHasItsComment() {
        story.with("""
                modify Thing isLit = true;
                lamp: Thing moveInto(place) { inherited(place); isLit = nil; };
                f(any) { lamp.moveInto(nil); any.moveInto(true); }
                """);
        assertThat(definitions("lamp.^moveInto")).containsExactly("lamp.moveInto(place)");
        assertThat(definitions("any.^moveInto")).containsExactly("Thing.moveInto(place)", "lamp.moveInto(place)");
        assertThat(definitions("inher^ited")).containsExactly("Thing.moveInto(place)");
        assertThat(story.analyze()
                        .definitions(story.at("^isLit = nil"))
                        .get(0)
                        .span()
                        .line())
                .isEqualTo(2);
        assertThat(story.analyze()
                        .documentation(story.at("lamp.^moveInto"))
                        .orElseThrow()
                        .comment())
                .isEqualTo("Puts it somewhere else.");
        assertThat(story.analyze().includedAt(story.at("#inc^lude"))).contains(story.file("../lib/adv3Lite/advlite.h"));
    }

    @Test
    void callersLeaveOutCallsOfAnotherObjectsMethod() {
        story.with("""
                lamp: Thing moveInto(place) { inherited(place); };
                rug: Thing;
                one() { lamp.moveInto(nil); }
                other() { rug.moveInto(nil); one(); }
                """);
        Analysis analysis = story.analyze();
        assertThat(analysis.callersOf(
                        analysis.subject(story.at("Thing ^moveInto")).orElseThrow()))
                .extracting(call -> call.other().name())
                .containsExactly("one", "actionDobjTake");
        assertThat(analysis.calleesOf(analysis.subject(story.at("^other")).orElseThrow()))
                .extracting(call -> call.other().title())
                .containsExactly("one()", "Thing.moveInto(place)");
    }

    @Test
    void aCommentAboveIsReadAsParagraphsAndOneBesideCodeIsNot() {
        story.with("""
                /*
                 *   Lights the
                 *   way.
                 *
                 *.  fuel: turns left
                 */
                zzLamp: Thing; /* Not the rug's. */
                zzRug: Thing;
                """);
        assertThat(story.analyze().matching("zz").map(Declared::comment))
                .containsExactly("Lights the way.\n\nfuel: turns left", "");
    }

    @Test
    void theHierarchyGoesBothWays() {
        story.with("attic: Room; class Cave: Room;");
        Analysis analysis = story.analyze();
        Declared room = analysis.subject(story.at("Cave: ^Room")).orElseThrow();
        assertThat(analysis.superclassesOf(room))
                .extracting(Declared::name)
                .containsExactly("TravelConnector", "Thing");
        assertThat(analysis.subclassesOf(room)).extracting(Declared::name).containsExactly("Cave", "attic");
    }

    @Test
    void theOutlineNestsAndNamesTopicsByTheirSubject() {
        story.with("""
                hall: Room 'Hall';
                + bob: Thing 'Bob' dobjFor(Take) { verify() { } action() { } };
                ++ AskTopic @hall "Big. ";
                ++ AskTopic [bob, hall] ['One. ', 'Two. '];
                ++ AskTopic 'rain|snow' "Wet. ";
                + Thing 'rug';
                DefineTAction(Kiss);
                """);
        assertThat(shown(story.analyze().outline(story.file("game.t"))))
                .isEqualTo("hall{bob{dobjFor(Take){verifyDobjTake; actionDobjTake}; AskTopic hall; AskTopic bob, hall;"
                        + " AskTopic 'rain|snow'}; Thing 'rug'}; Kiss");
    }

    private static String shown(List<OutlineItem> items) {
        return items.stream()
                .map(item ->
                        item.declared().name() + (item.children().isEmpty() ? "" : "{" + shown(item.children()) + "}"))
                .collect(Collectors.joining("; "));
    }

    @Test
    void followsUnsavedTextsAndHeadersAndSurvivesErrorsAndCancelling() {
        story.save("own.h", "#define NAME first\n").with("#include \"own.h\"\nNAME: Thing;\n");
        assertThatThrownBy(() -> story.analyze(() -> true)).isInstanceOf(CancellationException.class);
        Analysis before = story.analyze();
        story.edit("own.h", "#define NAME latter\r\nbroken( {\r\n");
        assertThat(story.analyze().matching("first").filter(each -> !each.inLibrary()))
                .isEmpty();
        assertThat(before.matching("first").findFirst().orElseThrow().signature())
                .isEqualTo("first: Thing");
        story.edit("own.h", "#define NAME latter\r\n");
        assertThat(story.analyze().matching("LATTER").map(Declared::name)).containsExactly("latter");
    }
}
