package tadpole.ui.turn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.debugger.StopReason;
import tadpole.debugger.Timeline;
import tadpole.debugger.TurnLine;
import tadpole.debugger.moment.Moment;
import tadpole.ui.session.FakeGame;

class TurnViewModelTest {
    private final FakeGame game = FakeGame.opened();
    private final List<String> asked = new ArrayList<>();
    private final List<CompletableFuture<List<TurnLine>>> answers = new ArrayList<>();
    private final TurnSection why =
            TurnSection.withWords("why", "Why", "", (session, turn, words) -> ask(turn + words));
    private final TurnSection calls = TurnSection.searchable("calls", "Calls", (session, turn) -> ask("calls " + turn));
    private final TurnViewModel model = new TurnViewModel(game.model, FakeGame.ONE_THREAD, List.of(calls, why));

    private CompletableFuture<List<TurnLine>> ask(String question) {
        asked.add(question);
        answers.add(new CompletableFuture<>());
        return answers.get(answers.size() - 1);
    }

    private void answer(TurnLine... lines) {
        answers.get(answers.size() - 1).complete(List.of(lines));
    }

    private List<String> rows() {
        return model.tree().rows().stream()
                .map(row -> " ".repeat(row.depth()) + row.line().text())
                .toList();
    }

    /** The run has three turns, and stands after one of them. */
    private void travelTo(int turn) {
        game.turns = IntStream.rangeClosed(1, 3)
                .mapToObj(number -> new Timeline.Turn(number, "wait", number, number > turn))
                .toList();
        game.listener.running();
        game.listener.stopped(new Stop(new StopId(1), StopReason.TRAVEL, "", List.of(), 0, List.of(), turn < 3));
    }

    @Test
    void nothingIsAskedWhileThePaneIsOutOfSight() {
        game.listener.inputRequested(InputKind.LINE);
        assertThat(asked).isEmpty();
        model.showing().set(true);
        model.showing().set(false);
        model.showing().set(true);
        assertThat(asked).containsExactly("calls 1");
    }

    @Test
    void thePaneFollowsTheGameButKeepsAChoiceUntilThatMovesToAnotherTurn() {
        model.showing().set(true);
        travelTo(3);
        travelTo(2);
        model.choose(model.turns().get(1));
        travelTo(2);

        assertThat(asked).containsExactly("calls 3", "calls 2", "calls 1");
        assertThat(answers).map(CompletableFuture::isCancelled).containsExactly(true, true, false);
    }

    @Test
    void aTurnThatHasGoneFurtherIsAskedAboutAgainAndKeepsItsFolds() {
        TurnLine tree =
                TurnLine.of("outer").withChildren(List.of(TurnLine.of("inner"))).folded();
        model.showing().set(true);
        game.stopIn();
        answer(tree);
        model.tree().toggle(0);
        game.stopIn();
        answer(tree.folded());

        assertThat(asked).containsExactly("calls 1", "calls 1");
        assertThat(rows()).containsExactly("outer", " inner");
    }

    @Test
    void aBranchOrARestartVoidsTheAnswer() {
        model.showing().set(true);
        travelTo(2);
        answer(TurnLine.of("old"));
        game.listener.futureDiscarded(Moment.startOfTick(1));
        assertThat(rows()).isEmpty();
        answer(TurnLine.of("new"));
        assertThat(rows()).containsExactly("new");
        game.model.restart();
        assertThat(rows()).isEmpty();
    }

    @Test
    void wordsSearchOneSectionAndAreAskedOfAnother() {
        model.showing().set(true);
        travelTo(3);
        answer(TurnLine.of("outer")
                .withChildren(List.of(TurnLine.of("Lamp lit")))
                .folded());
        model.words().set("lamp");
        assertThat(rows()).containsExactly("Lamp lit");

        model.ask(why, "");
        model.words().set("coin");
        model.enterWords();
        answers.get(2).completeExceptionally(new DebugException("No such thing."));
        assertThat(asked).containsExactly("calls 3", "3", "3coin");
        assertThat(model.placeholder().getValue()).isEqualTo("No such thing.");
    }
}
