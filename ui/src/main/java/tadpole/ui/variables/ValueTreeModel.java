package tadpole.ui.variables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.VariableView;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.SessionModel;

/**
 * Values that expand on demand. The tree is an immutable value that is fetched again after every change, so an edit
 * shows wherever the same object appears.
 */
public final class ValueTreeModel {
    private final SessionModel session;
    private final Threads threads;
    private final RowSource source;
    private final ObservableValue<Optional<Inspection>> inspection;
    private final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());
    private final StringProperty problem = new SimpleStringProperty("");

    /** How many children to show at each expanded path. It outlives a stop, so stepping keeps things open. */
    private final Map<List<String>, Integer> expanded = new HashMap<>();

    /** The methods to evaluate. They are forgotten when the game moves, so that they never slow a step. */
    private final Set<List<String>> called = new HashSet<>();

    private final Set<List<String>> closed = new HashSet<>();
    private String filter = "";
    private int latestRequest;

    /** Follows the game only while {@code wanted} is true. */
    public ValueTreeModel(SessionModel session, Threads threads, RowSource source, ObservableValue<Boolean> wanted) {
        this.session = session;
        this.threads = threads;
        this.source = source;
        inspection = session.inspection().when(wanted);
        inspection.subscribe(now -> {
            if (now.isEmpty()) {
                called.clear();
            }
            reload();
        });
    }

    public ObservableValue<List<Row>> rows() {
        return rows;
    }

    /** Why the last request failed, or empty. */
    ObservableValue<String> problem() {
        return problem;
    }

    void setExpanded(Row.Value row, boolean open) {
        if (open) {
            closed.remove(row.path());
            expanded.putIfAbsent(row.path(), RowLoader.PAGE);
        } else {
            closed.add(row.path());
            expanded.remove(row.path());
        }
        reload();
    }

    /** Opens the row that {@link RowLoader#evaluate} gives for an expression. */
    void expand(String expression) {
        expanded.put(List.of(RowLoader.step(expression, 1)), RowLoader.PAGE);
        reload();
    }

    void setFilter(String text) {
        filter = text.strip().toLowerCase(Locale.ROOT);
        closed.clear();
        reload();
    }

    /** Shows a method's result in its row, or else says why it has none. */
    void call(Row.Value row) {
        inspection
                .getValue()
                .ifPresent(game -> threads.whenDone(
                        game.service()
                                .stopDetails()
                                .resultOf(game.stop(), row.variable().handle()),
                        result -> {
                            called.add(row.path());
                            reload();
                        },
                        failure -> report(row.variable().name() + " could not be evaluated. ", failure)));
    }

    void showMore(Row.More row) {
        expanded.put(row.parent(), expanded.getOrDefault(row.parent(), RowLoader.PAGE) + RowLoader.PAGE);
        reload();
    }

    void assign(Row.Value row, String expression) {
        problem.set("");
        VariableView variable = row.variable();
        // The text on show may be an abbreviation, so writing it back unchanged could alter the value.
        if (expression.strip().equals(variable.value())) {
            return;
        }
        inspection
                .getValue()
                .ifPresent(game -> threads.whenDone(
                        game.service().assign(game.stop(), variable.handle(), expression),
                        assigned -> session.edited(),
                        failure -> report(variable.name() + " was not changed. ", failure)));
    }

    void goToLastWrite(Row.Value row) {
        inspection
                .getValue()
                .ifPresent(game -> threads.whenDone(
                        game.service()
                                .timeline()
                                .goToLastWrite(game.stop(), row.variable().handle()),
                        departed -> {},
                        failure -> report("", failure)));
    }

    /** For when the source has something else to show. */
    public void reload() {
        int request = ++latestRequest;
        problem.set("");
        inspection.getValue().ifPresentOrElse(game -> load(game, request), () -> rows.set(source.rootsWithoutValues()));
    }

    private void load(Inspection game, int request) {
        threads.whenDone(
                source.roots(new RowLoader(game, new TreeState(expanded, called, filter, closed))),
                loaded -> {
                    if (request == latestRequest) {
                        rows.set(loaded);
                    }
                },
                failure -> {
                    if (request == latestRequest) {
                        rows.set(source.rootsWithoutValues());
                        report("", failure);
                    }
                });
    }

    private void report(String outcome, Throwable failure) {
        if (!(failure instanceof StaleStopException)) {
            problem.set(outcome + Failures.describe(failure));
        }
    }
}
