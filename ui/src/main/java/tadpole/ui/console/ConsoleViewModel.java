package tadpole.ui.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.Evaluation;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.VariableView;
import tadpole.ui.common.Failures;
import tadpole.ui.common.InputHistory;
import tadpole.ui.common.Threads;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.SessionModel;

/** What has been asked of the game in the console, and its answers. */
final class ConsoleViewModel {
    private static final int MAX_LINES = 1_000;
    private static final int MAX_PRINTED = 10_000;
    private static final int PAGE = 200;

    enum Kind {
        QUESTION,
        PRINTED,
        ANSWER,
        FAILURE
    }

    /** A value with parts, which can be listed for as long as the game stays where it was. */
    record Parts(Inspection game, VariableView value, int first) {}

    /**
     * A line of the console. Its number tells it from the same answer given at another time.
     *
     * @param depth 0, or for a part of a value one more than the value's
     */
    record Line(int number, Kind kind, String text, int depth, Optional<Parts> parts) {}

    private final SessionModel session;
    private final Threads threads;
    private final InputHistory history = new InputHistory();
    private final ObservableList<Line> lines = FXCollections.observableArrayList();

    private int linesMade;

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
        add(plain(Kind.QUESTION, "› " + expression, 0));
        session.inspection()
                .getValue()
                .ifPresentOrElse(
                        game -> threads.whenDone(
                                game.evaluate(expression, Evaluation.CONSOLE),
                                result -> answer(lineOf(result.value(), 0, game, result)),
                                failure -> answer(plain(Kind.FAILURE, Failures.describe(failure), 0))),
                        () -> add(plain(Kind.FAILURE, "The game must be stopped, or waiting for a command.", 0)));
    }

    /** Even an expression that fails may have changed something first. */
    private void answer(Line line) {
        add(line);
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
        String shown = whole.length() > MAX_PRINTED ? whole.substring(0, MAX_PRINTED) + "…" : whole;
        var line = new Line(linesMade, Kind.PRINTED, shown, 0, Optional.empty());
        if (continues) {
            lines.set(end - 1, line);
        } else if (!whole.isEmpty()) {
            lines.add(end, line);
        }
    }

    private void add(Line line) {
        lines.remove(0, Math.max(0, lines.size() + 1 - MAX_LINES));
        lines.add(line);
    }

    /** The number of the line that was made last. */
    int latestLine() {
        return linesMade;
    }

    boolean isOpen(int index) {
        return index + 1 < lines.size()
                && lines.get(index + 1).depth() > lines.get(index).depth();
    }

    /** Lists a value's parts beneath it as they are now, or takes them away. */
    void toggle(Line line) {
        int index = lines.indexOf(line);
        if (index >= 0 && isOpen(index)) {
            int end = index + 1;
            while (end < lines.size() && lines.get(end).depth() > line.depth()) {
                end++;
            }
            lines.remove(index + 1, end);
        } else {
            line.parts().ifPresent(parts -> fetch(line, parts));
        }
    }

    private void fetch(Line line, Parts parts) {
        Inspection game = parts.game();
        int depth = parts.first() == 0 ? line.depth() + 1 : line.depth();
        threads.whenDone(
                game.service().children(game.stop(), parts.value().handle(), parts.first(), PAGE),
                page -> insert(line, linesOf(page, parts, depth), parts.first() > 0),
                failure -> {
                    String reason = failure instanceof StaleStopException
                            ? "The game has moved on since this answer. Ask again to look inside."
                            : Failures.describe(failure);
                    insert(line, List.of(plain(Kind.FAILURE, reason, depth)), parts.first() > 0);
                });
    }

    private List<Line> linesOf(List<VariableView> page, Parts parts, int depth) {
        List<Line> made = new ArrayList<>();
        for (VariableView part : page) {
            String text = part.value().isEmpty() ? part.name() : part.name() + " = " + part.value();
            made.add(lineOf(text, depth, parts.game(), part));
        }
        int next = parts.first() + PAGE;
        if (next < parts.value().childCount()) {
            made.add(new Line(
                    ++linesMade,
                    Kind.QUESTION,
                    parts.value().childCount() - next + " more",
                    depth,
                    Optional.of(new Parts(parts.game(), parts.value(), next))));
        }
        return made;
    }

    private void insert(Line after, List<Line> made, boolean inItsPlace) {
        int index = lines.indexOf(after);
        if (index >= 0 && !isOpen(index)) {
            lines.addAll(index + 1, made);
            if (inItsPlace) {
                lines.remove(index);
            }
        }
    }

    private Line lineOf(String text, int depth, Inspection game, VariableView value) {
        Optional<Parts> parts = Optional.of(new Parts(game, value, 0)).filter(any -> value.childCount() > 0);
        return new Line(++linesMade, Kind.ANSWER, text, depth, parts);
    }

    private Line plain(Kind kind, String text, int depth) {
        return new Line(++linesMade, kind, text, depth, Optional.empty());
    }
}
