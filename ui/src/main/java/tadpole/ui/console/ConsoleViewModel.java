package tadpole.ui.console;

import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.Evaluation;
import tadpole.ui.common.Failures;
import tadpole.ui.common.InputHistory;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionModel;

/** What has been asked of the game in the console, and its answers. */
final class ConsoleViewModel {
    private static final int MAX_LINES = 1_000;

    enum Kind {
        QUESTION,
        ANSWER,
        FAILURE
    }

    record Line(Kind kind, String text) {}

    private final SessionModel session;
    private final Threads threads;
    private final InputHistory history = new InputHistory();
    private final ObservableList<Line> lines = FXCollections.observableArrayList();

    ConsoleViewModel(SessionModel session, Threads threads) {
        this.session = session;
        this.threads = threads;
    }

    ObservableList<Line> lines() {
        return lines;
    }

    /** The expression {@code steps} later than the one on show. */
    String recall(int steps, String shown) {
        return history.move(steps, shown);
    }

    void submit(String expression) {
        if (expression.isBlank()) {
            return;
        }
        history.add(expression);
        add(Kind.QUESTION, "› " + expression);
        session.inspection()
                .getValue()
                .ifPresentOrElse(
                        game -> threads.whenDone(
                                game.evaluate(expression, Evaluation.CONSOLE),
                                result -> answer(Kind.ANSWER, result.value()),
                                failure -> answer(Kind.FAILURE, Failures.describe(failure))),
                        () -> add(Kind.FAILURE, "The game must be stopped, or waiting for a command."));
    }

    /** Even an expression that fails may have changed something first. */
    private void answer(Kind kind, String text) {
        add(kind, text);
        session.edited();
    }

    private void add(Kind kind, String text) {
        if (lines.size() == MAX_LINES) {
            lines.remove(0);
        }
        lines.add(new Line(kind, text));
    }
}
