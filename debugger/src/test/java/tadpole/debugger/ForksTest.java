package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForksTest {
    private static Path image;

    @TempDir
    Path folder;

    private DebugFixture game;
    private Forks forks;
    private Snapshot start;

    @BeforeAll
    static void build(@TempDir Path project) throws IOException {
        image = ForkingGame.build(project);
    }

    @BeforeEach
    void open() {
        game = ForkingGame.open(Launch.of(image).inFolder(folder));
        forks = game.session.forks();
        start = forks.opening().join().after();
    }

    @AfterEach
    void close() {
        game.close();
    }

    private Attempt attempt(String... lines) {
        return forks.tryLines(start, List.of(lines)).join();
    }

    @Test
    void changesAreThoseOfValuesAndNotOfEqualLists() {
        List<Forks.Change> changes =
                forks.changes(start, attempt("polish").after()).join();

        assertThat(changes)
                .extracting(change ->
                        change.object() + " " + change.part() + " " + change.before() + " > " + change.after())
                .containsExactlyInAnyOrder(
                        "lamp fuel 3 > 2",
                        "lamp.shelf [2] 2 > 'wick'",
                        "lamp.shelf [3]  > lamp",
                        "lamp.notes ['oil'] 'low' > 'full'");
        assertThat(forks.changes(start, attempt("polish", "undo").after()).join())
                .isEmpty();
    }

    @Test
    void anErrorThatTheGameCatchesComesWithItsStack() {
        Attempt attempt = attempt("stumble");

        assertThat(attempt.outcome()).isEqualTo(Attempt.Outcome.PROMPT);
        assertThat(attempt.text()).startsWith("Oops.");
        assertThat(attempt.errors()).singleElement().satisfies(error -> {
            assertThat(error.message()).endsWith("cannot evaluate the property 'height' of nil");
            assertThat(error.stack()).extracting(FrameView::name).startsWith("stumble", "main");
            assertThat(error.stack().get(0).location()).isEqualTo(game.location("@stumble"));
        });
    }

    @Test
    void anExceptionThatEndsTheGameComesWithTheStackOfItsThrow() {
        Attempt attempt = attempt("fall");

        assertThat(attempt.outcome()).isEqualTo(Attempt.Outcome.ENDED);
        assertThat(attempt.errors()).singleElement().satisfies(error -> {
            assertThat(error.message()).contains("Fall").endsWith("too far");
            assertThat(error.stack().get(0).location()).isEqualTo(game.location("@fall"));
        });
        assertThat(attempt("quit").errors()).isEmpty();
        assertThatThrownBy(forks.tryCommand(attempt.after(), "stir")::join).hasMessageContaining("not at a prompt");
    }

    @ParameterizedTest
    @CsvSource({"spin, ran too long", "shout, printed more", "double, too much memory", "hoard, too much memory"})
    void aRunawayIsCutOffAndOtherForksGoOn(String word, String explanation) {
        String usual = attempt("stir").text();
        Attempt runaway = attempt(word);

        assertThat(runaway.outcome()).isEqualTo(Attempt.Outcome.CUT_OFF);
        assertThat(runaway.explanation()).contains(explanation);
        assertThat(attempt("stir").text()).isEqualTo(usual);
    }

    @Test
    void aKeyIsPressedForACommandButNotForExactInputs() {
        assertThat(attempt("pause").text()).contains("|").endsWith("now? ");

        Snapshot waiting = forks.tryInputs(start, List.of("pause")).join().after();
        assertThat(waiting.awaits()).isEqualTo(InputKind.KEY);
        assertThat(forks.tryInputs(waiting, List.of("xyz")).join().text()).startsWith("x|");
    }

    /** Blessed transcripts hold this line break. */
    @Test
    void unwrappedTextKeepsALineBreakThatFollowsAClearedScreen() {
        assertThat(attempt("clear").text()).startsWith("before\nafter");
    }

    @Test
    void aDialogNeedsItsAnswerWithTheCommand() {
        Attempt unanswered = attempt("choose");

        assertThat(unanswered.outcome()).isEqualTo(Attempt.Outcome.NEEDS_ANSWER);
        assertThat(unanswered.after().awaits()).isNull();
        assertThat(attempt("choose", "n").text()).containsPattern("(?s)Sure\\?.*2\n");
    }

    @Test
    void seedsAndClocksFollowFromTheSnapshot() {
        Attempt first = attempt("gamble");

        assertThat(attempt("gamble").text()).isEqualTo(first.text());
        assertThat(forks.tryCommand(first.after(), "gamble").join().text()).isNotEqualTo(first.text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {">scribble\n>scribble\n", "<eventscript>\n<line>scribble\n<line>pause\n<key>x\n<line>scribble\n"
            })
    void aScriptLeadsToAPromptToGoOnFrom(String text, @TempDir Path scripts) throws IOException {
        Attempt played = forks.playScript(Files.writeString(scripts.resolve("script.cmd"), text))
                .join();

        assertThat(played.text()).startsWith("Ready.").contains("now? scribble", "2 entries");
        assertThat(forks.tryCommand(played.after(), "scribble").join().text()).startsWith("3 entries, 24 bytes");
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(forks.playScript(scripts.resolve("absent.cmd"))::join)
                .hasMessageContainingAll("absent.cmd", "no such file");
    }

    @Test
    void forksLeaveTheRunItsFilesAndItsFuture() throws IOException {
        game.session.start(false);
        game.outputAtPrompt();
        game.typeToPrompt("scribble");
        String stirred = game.typeToPrompt("stir");
        long state = game.fingerprint();
        game.session
                .timeline()
                .goToEvent(game.session.timeline().turns().join().get(1).event());
        game.nextStop();

        Snapshot past = game.session.timeline().snapshot(game.where()).join();
        assertThat(forks.tryCommand(past, "stir").join().text().strip()).isEqualTo(stirred);
        assertThat(forks.tryLines(past, List.of("scribble", "save")).join().text())
                .startsWith("2 entries");

        game.resumeToPrompt();
        assertThat(game.fingerprint()).isEqualTo(state);
        assertThat(Files.readAllLines(folder.resolve("diary.txt"))).hasSize(1);
    }

    @Test
    void thereIsNoSnapshotInTheMiddleOfATurn() {
        game.session.start(false);
        game.outputAtPrompt();
        game.runTo("stumble", "@stumble");

        assertThatThrownBy(game.session.timeline().snapshot(game.where())::join)
                .hasMessageContaining("only where the game waits");
    }

    @Test
    void aSnapshotIsOnlyForItsOwnSessionWhileThatIsOpen() {
        try (var other = ForkingGame.open(Launch.of(image).inFolder(folder))) {
            assertThatThrownBy(other.session.forks().tryCommand(start, "stir")::join)
                    .hasMessageContaining("another session");
        }
        game.close();
        assertThatThrownBy(forks.tryCommand(start, "stir")::join).hasMessageContaining("closed");
    }
}
