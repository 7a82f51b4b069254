package tadpole.ui.console;

import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.Evaluation;
import tadpole.ui.common.Failures;
import tadpole.ui.common.InputHistory;
import tadpole.ui.common.Threads;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.SessionModel;

/** What has been asked of the game in the console, and its answers. */
final class ConsoleViewModel {
    private static final int MAX_LINES = 1_000;
    private static final int MAX_PRINTED = 10_000;

    enum Kind {
        QUESTION,
        PRINTED,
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
        session.observe(new GameObserver() {
            @Override
            public void printedByEdit(String text) {
                print(text);
            }
        });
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

    /** An expression's text comes in pieces, some perhaps after its answer, and is gathered under its question. */
    private void print(String text) {
        int end = lines.size();
        end -= end > 0
                        && (lines.get(end - 1).kind() == Kind.ANSWER
                                || lines.get(end - 1).kind() == Kind.FAILURE)
                ? 1
                : 0;
        boolean continues = end > 0 && lines.get(end - 1).kind() == Kind.PRINTED;
        String whole = continues ? lines.get(end - 1).text() + text : text.stripLeading();
        var line = new Line(Kind.PRINTED, whole.length() > MAX_PRINTED ? whole.substring(0, MAX_PRINTED) + "…" : whole);
        if (continues) {
            lines.set(end - 1, line);
        } else if (!whole.isEmpty()) {
            lines.add(end, line);
        }
    }

    private void add(Kind kind, String text) {
        while (lines.size() >= MAX_LINES) {
            lines.remove(0);
        }
        lines.add(new Line(kind, text));
    }
}
