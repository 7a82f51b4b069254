package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The game stops only when the author expects it to, and a stop says what is so. */
class StopFaithfulnessTest {
    private static Path image;

    @AutoClose
    private final DebugFixture game = ParlourGame.atPrompt(image);

    @BeforeAll
    static void build(@TempDir Path project) throws IOException {
        image = ParlourGame.build(project);
    }

    /** The command loop stands for a library's, so that the step finds nowhere to stop in this turn. */
    private void stepOffTheEndOfTheTurn() {
        Set<SourceFile> skipped = new HashSet<>(game.session.game().libraryFiles());
        skipped.add(new SourceFile("loop.t"));
        game.session.setFilters(new Filters(true, skipped));
        game.session.step(StepKind.OVER);
    }

    @Test
    void aStepEndsWithItsTurn() {
        game.runTo("chime", "@chimed");
        stepOffTheEndOfTheTurn();
        game.outputAtPrompt();
        assertThat(game.stepsAwaitingInput).hasValue(0);
        assertThat(game.typeToPrompt("greet")).startsWith("Hello.");
    }

    @Test
    void inThePastItStopsAtThePrompt() {
        game.typeToPrompt("chime");
        game.typeToPrompt("greet");
        game.breakAt("@chimed");
        game.session.timeline().reverseContinue();
        game.nextStop();
        stepOffTheEndOfTheTurn();
        game.nextStop();
        assertThat(game.stop.description()).contains("asks for input");
        assertThat(game.screen()).doesNotContain("greet");
    }

    @Test
    void aStepOverAQuestionSaysThatItWaitsAndGoesOn() {
        game.runTo("ask", "@ask");
        game.session.step(StepKind.OVER);
        game.outputAtPrompt();
        assertThat(game.stepsAwaitingInput).hasValue(1);
        assertThat(game.typeToStop("yes")).isEqualTo("@asked");
    }

    @Test
    void whatTheConsolePrintsIsToldApartFromTheGamesText() {
        game.console("greet()");
        game.typeToPrompt("door");
        assertThat(String.join("", game.printedByEdits).strip()).isEqualTo("Hello.");
    }

    @Test
    void aNamedArgumentIsOneRowThatTheMethodReads() {
        game.runTo("chime", "@strikes");
        List<VariableView> hours = game.variables(0).stream()
                .filter(row -> row.name().equals("hour"))
                .toList();
        assertThat(hours).extracting(VariableView::kind).containsExactly(VariableView.Kind.NAMED_ARGUMENT);
        assertThat(game.assign(hours.get(0), "9").value()).isEqualTo("9");
        assertThat(game.watch("t3GetNamedArg('hour')").value()).isEqualTo("9");
        assertThat(game.resumeToPrompt()).startsWith("It strikes // @strikes 9.");
    }

    @Test
    void thePresentKeepsItsError() {
        game.typeToStop("fail");
        String error = game.stop.description();
        game.session.timeline().stepBack(StepKind.OVER);
        game.nextStop();
        game.session.timeline().goToPresent();
        game.nextStop();
        assertThat(game.stop.reason()).isEqualTo(StopReason.ERROR);
        assertThat(game.stop.description()).endsWith(error);
    }

    @Test
    void aReplacedFunctionKeepsItsName() throws IOException {
        game.runTo("greet", "@hello");
        assertThat(game.frameTitles()).startsWith("replaced greet()", "greet()");
        try (DebugFixture earlier = ParlourGame.atPrompt(ParlourGame.withoutOutline(image))) {
            earlier.runTo("greet", "@hello");
            assertThat(earlier.frameTitles()).startsWith("replaced greet()", "greet()");
        }
    }
}
