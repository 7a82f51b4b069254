package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tadpole.debugger.client.StoryCommands;
import tadpole.debugger.story.Library;

class ExplanationsTest {
    @TempDir
    private Path folder;

    private DebugFixture game;
    private int turn;

    @AfterEach
    void close() {
        if (game != null) {
            game.close();
        }
    }

    private void start(Library library) throws IOException {
        game = Stories.atPrompt(Launch.of(Stories.build(library, folder)));
    }

    private List<TurnLine> explain(String command) {
        game.typeToPrompt(command);
        return game.session.explanations().explain(++turn).join();
    }

    private List<TurnLine> whyNot(String thing) {
        return game.session.explanations().whyNot(turn, thing).join();
    }

    private static Stream<TurnLine> flattened(List<TurnLine> lines) {
        return lines.stream().flatMap(line -> Stream.concat(Stream.of(line), flattened(line.children())));
    }

    private static TurnLine line(List<TurnLine> lines, String pattern) {
        return flattened(lines)
                .filter(line -> line.text().matches(pattern + ".*"))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No line begins with " + pattern + " among "
                        + flattened(lines).map(TurnLine::text).toList()));
    }

    private void assertLine(List<TurnLine> lines, String pattern, String marker) {
        assertThat(line(lines, pattern).source()).isEqualTo(game.location(marker));
    }

    @ParameterizedTest
    @EnumSource
    void aThingThatIsNotFoundHasItsReason(Library library) throws IOException {
        start(library);
        assertLine(explain("x coin"), "coin answers to “coin”, but it is inside the closed box", "@box");
        assertLine(whyNot("silver coin"), "coin answers to “coin”, but it is inside the closed box", "@box");
        assertLine(whyNot("kettle"), "“coin” did not match kettle: no such word in its vocabulary", "@kettle");
        assertLine(whyNot("rake"), "rake was out of scope for this command: it is in another room, yard", "@rake");
        line(whyNot("ghost"), "ghost .* it is nowhere");
        line(whyNot("crumb"), "crumb .* it is hidden");
        assertThatThrownBy(() -> whyNot("unicorn")).hasMessageContaining("No thing in the game is called 'unicorn'");

        explain("open box");
        line(whyNot("coin"), "coin was in scope after this turn");
        explain("down");
        line(whyNot("barrel"), "barrel was out of scope after this turn: it is in the dark");
        line(explain("take barrel"), "barrel answers to “barrel”, but it is in the dark");
    }

    @ParameterizedTest
    @EnumSource
    void aChoiceHasItsRanksAndAnActionItsSteps(Library library) throws IOException {
        start(library);
        List<TurnLine> eating = explain("eat apple");
        line(eating, "The command became the action Eat");
        line(eating, "“apple” matched 2 objects in scope, and the parser chose redApple");
        assertLine(
                eating, "greenApple was outranked by redApple: .*rank [58]0, from greenApple.verifyDobjEat", "@unripe");
        TurnLine precondition = line(eating, "precondition: objHeld for redApple was met");
        line(precondition.children(), "Implicit action Take\\w*\\(redApple\\) was carried out");
        assertLine(eating, "Agenda item catStretches ran", "@stretch");
        assertLine(whyNot("greenApple"), "greenApple was outranked by redApple", "@unripe");

        assertLine(explain("open dresser"), "remap: dresser.remapDobjOpen remapped it to", "@remap");
        line(explain("smell stove"), "Instead, Examine\\w*\\(kettle\\) was carried out");
        assertLine(explain("push clock"), "action: clock.actionDobjPush ran", "@nudge");
        List<TurnLine> waiting = explain("wait");
        assertLine(waiting, "Fuse clock.chime ran", "@chime");
        assertLine(waiting, "Daemon clock.tick ran", "@tick");
    }

    @ParameterizedTest
    @EnumSource
    void aRefusalLeadsToItsLineAndMomentAndAskingChangesNothing(Library library) throws IOException {
        start(library);
        line(explain("take stove"), "verify: stove.verifyDobjTake refused: “The stove is bolted down.”");
        game.typeToPrompt("take kettle");
        long state = game.fingerprint();

        List<TurnLine> lines = game.session.explanations().explain(2).join();
        assertLine(lines, "check: kettle.checkDobjTake refused: “The kettle is too hot to hold.”", "@hot");
        assertThat(StoryCommands.parse("why").orElseThrow().ask(game.session))
                .anyMatch(text -> text.endsWith("refused by kettle.checkDobjTake  (" + game.location("@hot") + ")"));
        assertThat(StoryCommands.parse("why not coin").orElseThrow().ask(game.session))
                .anyMatch(text -> text.contains("inside the closed box"));
        assertThat(game.fingerprint()).isEqualTo(state);

        game.session.timeline().goTo(line(lines, "check: kettle").moment(), "Here");
        assertThat(game.nextStop()).isEqualTo("@hot");
    }

    @ParameterizedTest
    @EnumSource
    void anAnswerIsToldWithItsCommandAndUndoWithWhatItTookBack(Library library) throws IOException {
        start(library);
        line(explain("undo"), "There was no turn to take back");
        line(explain("take apple"), "The parser asked which was meant");
        List<TurnLine> answer = explain("red");
        line(answer, "The command became the action Take");
        line(answer, "“apple” matched 2 objects");
        line(answer, "The player answered “red”|greenApple was ruled out by the player's answer");
        line(answer, "Take\\w*\\(redApple\\) was carried out");
        line(explain("undo"), "The game went back to before “take apple”");

        explain("take apple");
        assertThat(flattened(explain("wait")))
                .noneMatch(line -> line.text().contains("apple") || line.text().contains("Could not tell"));
    }

    @Test
    void whatALibraryLacksIsSaid() throws IOException {
        Path image = Stories.buildAlone(Files.readString(Path.of("src/test/resources/stories/husk.t")), folder);
        game = Stories.atPrompt(Launch.of(image));

        List<TurnLine> lines = explain("wave");

        assertLine(lines, "The command became the action Wave", "@wave");
        line(lines, "Could not tell how the objects were ranked: this game's library has no Action.scoreObjects");
        line(lines, "Could not tell which scenes began: this game's library has no Scene.start");
        assertThat(flattened(lines)).noneMatch(line -> line.text().contains("agenda"));
        line(whyNot("wand"), "Could not tell whether wand is in scope");
    }

    @Test
    void aGameWithoutALibraryIsToldWhatItCanAsk() {
        game = DebugFixture.atPrompt("cellar.t3");

        assertThatThrownBy(game.session.explanations().explain(0)::join).hasMessageContaining("adv3 or adv3Lite");
    }
}
