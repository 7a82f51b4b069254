package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that uses random numbers, clocks, finalizers, weak tables, undo and files is the same on every pass. */
class ReplayPropertyTest {
    private static final List<String> WORDS = List.of(
            "litter", "litter", "litter", "shuffle", "shuffle", "scribble", "undo", "save", "restore", "restart");
    private static final int TURNS = 60;
    private static final int SEEKS = 25;
    private static final int MOST_STEPS = 12;

    /** The state after each of some steps into a turn, the first being the prompt. */
    private record Turn(List<String> states) {}

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyPositionHasTheStateOfTheFirstPass(long seed, @TempDir Path folder) throws IOException {
        var random = new Random(seed);
        try (var game = new DebugFixture(DebugFixture.launch("churn.t3").inFolder(folder))) {
            game.session.start(false);
            List<Turn> firstPass = new ArrayList<>();
            for (int turn = 0; turn < TURNS; turn++) {
                firstPass.add(play(game, WORDS.get(random.nextInt(WORDS.size())), 1 + random.nextInt(MOST_STEPS)));
            }
            game.outputAtPrompt();
            String last = stateOf(game);
            String diary = Files.readString(folder.resolve("diary.txt"));

            List<Timeline.Turn> turns = game.session.timeline().turns().join();
            for (int seek = 0; seek < SEEKS; seek++) {
                int turn = random.nextInt(TURNS);
                game.session.timeline().goToEvent(turns.get(turn).event());
                game.nextStop();
                retrace(game, firstPass.get(turn).states());
            }

            game.session.timeline().goToPresent();
            game.nextStop();
            assertThat(stateOf(game)).isEqualTo(last);
            assertThat(Files.readString(folder.resolve("diary.txt"))).isEqualTo(diary);
        }
    }

    private static Turn play(DebugFixture game, String word, int steps) {
        game.outputAtPrompt();
        game.session.pause();
        game.nextStop();
        List<String> states = new ArrayList<>(List.of(stateOf(game)));
        game.session.step(StepKind.INTO);
        game.next(InputKind.class);
        game.session.sendInput(word);
        game.nextStop();
        states.add(stateOf(game));
        while (states.size() < steps) {
            game.step(StepKind.INTO, 1);
            states.add(stateOf(game));
        }
        game.session.resume();
        return new Turn(states);
    }

    /** Steps forward as the first pass did, and then back and forward again. */
    private static void retrace(DebugFixture game, List<String> states) {
        assertThat(stateOf(game)).isEqualTo(states.get(0));
        for (String state : states.subList(1, states.size())) {
            game.step(StepKind.INTO, 1);
            assertThat(stateOf(game)).isEqualTo(state);
        }
        game.session.timeline().stepBack(StepKind.INSTRUCTION);
        game.nextStop();
        game.step(StepKind.INSTRUCTION, 1);
        assertThat(stateOf(game)).isEqualTo(states.get(states.size() - 1));
    }

    private static String stateOf(DebugFixture game) {
        return game.fingerprint() + " " + game.screen();
    }
}
