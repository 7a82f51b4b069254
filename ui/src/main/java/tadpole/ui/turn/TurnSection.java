package tadpole.ui.turn;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import tadpole.debugger.DebugSession;
import tadpole.debugger.TurnLine;

/**
 * One of the things that the Turn pane can say about a turn.
 *
 * @param prompt what the pane's text field says while it is empty
 * @param asksWithWords whether Enter passes the field's words to the question; if not, they search its answer
 */
public record TurnSection(String id, String title, String prompt, boolean asksWithWords, Question question) {
    /** Must not wait. The future is cancelled if its answer is no longer wanted. */
    public interface Question {
        CompletableFuture<List<TurnLine>> ask(DebugSession session, int turn, String words);
    }

    public static TurnSection searchable(
            String id, String title, BiFunction<DebugSession, Integer, CompletableFuture<List<TurnLine>>> question) {
        return new TurnSection(id, title, "Search", false, (session, turn, words) -> question.apply(session, turn));
    }

    /** The words are empty until the author enters some. */
    public static TurnSection withWords(String id, String title, String prompt, Question question) {
        return new TurnSection(id, title, prompt, true, question);
    }
}
