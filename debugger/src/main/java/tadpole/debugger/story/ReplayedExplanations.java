package tadpole.debugger.story;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.DebugException;
import tadpole.debugger.Explanations;
import tadpole.debugger.TurnLine;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.debugger.replay.Replays;
import tadpole.vm.runtime.core.Program;

/** Answers each question by a replay in which the game's library is watched. */
public record ReplayedExplanations(Replays replays) implements Explanations {
    /** An answer is told from its command on. But a game may ask without end, as in a menu. */
    private static final int MOST_ANSWERS = 3;

    private interface Question {
        Account pose(InspectionTools tools, Game game, Story story);
    }

    @Override
    public CompletableFuture<List<TurnLine>> explain(int turn) {
        return ask(turn, Account::new);
    }

    @Override
    public CompletableFuture<List<TurnLine>> whyNot(int turn, String thing) {
        return ask(turn, (tools, game, story) -> new WhyNot(tools, game, story, thing));
    }

    private CompletableFuture<List<TurnLine>> ask(int turn, Question question) {
        return replays.ask(replayer -> {
            Program program = replayer.tools().vm().program();
            Library library = Library.of(program.names());
            if (library == null) {
                throw new DebugException(
                        program.image().debug().hasSymbols()
                                ? "Only a game on adv3 or adv3Lite can be explained. Any game's turn has its changes and calls."
                                : "This game was built without debugging information, so its turns cannot be explained.");
            }
            Game game = new Game(replayer.tools());
            Story story = Story.of(library, game);
            for (int first = turn; ; first--) {
                Account account = question.pose(replayer.tools(), game, story);
                replayer.play(first, turn, account);
                if (!account.goesOnWithCommand() || first <= Math.max(1, turn - MOST_ANSWERS)) {
                    return account.lines();
                }
            }
        });
    }
}
