package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TurnDetailsTest {
    private static Path image;

    private DebugFixture game;
    private TurnDetails details;

    @BeforeAll
    static void build(@TempDir Path project) throws IOException {
        image = ForkingGame.build(project);
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        game = ForkingGame.open(Launch.of(image).inFolder(folder).withDisplay(Launch.Display.HTML));
        details = game.session.turnDetails();
        game.session.setFilters(new Filters(false, Filters.DEFAULT.skippedFiles()));
        game.session.start(false);
        game.outputAtPrompt();
    }

    @AfterEach
    void close() {
        game.close();
    }

    private TurnLine callOf(int turn, String name) {
        return TurnLines.find(details.calls(turn).join(), name + "(");
    }

    @Test
    void anyTurnIsReplayedWithItsClocksSeedsAndFilesAndTheRunStaysAsItWas() {
        List<String> words =
                List.of("gamble", "scribble", "litter", "save", "stir", "undo", "restore", "scribble", "census");
        words.forEach(game::typeToPrompt);
        long state = game.fingerprint();

        assertThat(callOf(0, "main").text()).endsWith("still under way");
        for (int turn : new int[] {9, 2, 5, 3, 8, 9, 2}) {
            assertThat(callOf(turn, words.get(turn - 1)).text()).endsWith(") → nil");
        }
        assertThat(callOf(3, "litter").children())
                .filteredOn(call -> call.text().contains(".construct("))
                .hasSize(6000);
        assertThat(game.fingerprint()).isEqualTo(state);
        assertThatThrownBy(details.calls(10)::join).hasMessageEndingWith("There is no turn 10.");
    }

    @Test
    void aCallsMomentIsThatPlaceInTheRun() {
        game.typeToPrompt("stumble");
        game.typeToPrompt("stir");
        TurnLine call = callOf(1, "stumble");

        game.session.timeline().goTo(call.moment(), "Here");
        game.nextStop();

        assertThat(call.text()).isEqualTo("stumble(nil), left by an exception");
        assertThat(game.stop.frames().get(0).location()).isEqualTo(call.source());
        assertThat(game.stop.description()).isEqualTo("Here");
    }

    @Test
    void anUnfinishedTurnGoesAsFarAsTheRunAndItsEditsAreRepeated() {
        game.runTo("stumble", "@stumble");
        assertThat(details.calls(1).join()).extracting(TurnLine::text).containsExactly("stumble(nil), still under way");

        game.assign(game.find("step"), "object { height = 7 }");
        game.resumeToPrompt();

        assertThat(callOf(1, "stumble").text()).endsWith(") → 7");
    }

    @Test
    void afterABranchATurnIsTheNewOne() {
        game.typeToPrompt("stir");
        game.console("\"An aside.\\n\"");
        game.typeToPrompt("census");
        callOf(2, "census");
        game.session
                .timeline()
                .goToEvent(game.session.timeline().turns().join().get(0).event());
        game.nextStop();
        game.session.sendInput("polish");
        game.next(Recording.class);
        game.outputAtPrompt();
        game.typeToPrompt("scribble");

        assertThat(callOf(2, "scribble").text()).endsWith(") → nil");
    }

    @Test
    void theTurnThatEndedTheGameCanBeReplayed() {
        game.session.sendInput("fall");
        game.next(Ending.class);

        assertThat(TurnLines.flattened(details.calls(1).join()))
                .anyMatch(call -> call.text().contains("('too far')"));
    }
}
