package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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

    private static Stream<TurnDetails.Call> flattened(List<TurnDetails.Call> calls) {
        return calls.stream().flatMap(call -> Stream.concat(Stream.of(call), flattened(call.callees())));
    }

    private TurnDetails.Call callOf(int turn, String name) {
        return flattened(details.calls(turn).join())
                .filter(call -> call.frame().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anyTurnIsReplayedWithItsClocksSeedsAndFilesAndTheRunStaysAsItWas() {
        List<String> words =
                List.of("gamble", "scribble", "litter", "save", "stir", "undo", "restore", "scribble", "census");
        words.forEach(game::typeToPrompt);
        long state = game.fingerprint();

        assertThat(callOf(0, "main").result()).isNull();
        for (int turn : new int[] {9, 2, 5, 3, 8, 9, 2}) {
            assertThat(callOf(turn, words.get(turn - 1)).result()).isEqualTo("nil");
        }
        assertThat(callOf(3, "litter").callees())
                .filteredOn(call -> call.frame().name().endsWith(".construct"))
                .hasSize(6000);
        assertThat(game.fingerprint()).isEqualTo(state);
        assertThatThrownBy(details.calls(10)::join).hasMessageEndingWith("There is no turn 10.");
    }

    @Test
    void aCallsMomentIsThatPlaceInTheRun() {
        game.typeToPrompt("stumble");
        game.typeToPrompt("stir");
        TurnDetails.Call call = callOf(1, "stumble");

        game.session.timeline().goTo(call.moment(), "Here");
        game.nextStop();

        assertThat(call.result()).isNull();
        assertThat(game.stop.frames().get(0)).isEqualTo(call.frame());
        assertThat(game.stop.description()).isEqualTo("Here");
    }

    @Test
    void anUnfinishedTurnGoesAsFarAsTheRunAndItsEditsAreRepeated() {
        game.runTo("stumble", "@stumble");
        assertThat(details.calls(1).join())
                .extracting(call -> call.frame().name())
                .doesNotContain("ask");

        game.assign(game.find("step"), "object { height = 7 }");
        game.resumeToPrompt();

        assertThat(callOf(1, "stumble").result()).isEqualTo("7");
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

        assertThat(callOf(2, "scribble").result()).isEqualTo("nil");
    }

    @Test
    void theTurnThatEndedTheGameCanBeReplayed() {
        game.session.sendInput("fall");
        game.next(Ending.class);

        assertThat(flattened(details.calls(1).join()))
                .extracting(call -> call.frame().arguments())
                .contains("'too far'");
    }
}
