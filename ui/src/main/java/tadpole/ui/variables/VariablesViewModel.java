package tadpole.ui.variables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.DebugSession;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.StopId;
import tadpole.debugger.VariableView;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionModel;

/**
 * The variables of the selected frame. The tree is an immutable value that is fetched again after every change, so an
 * edit shows wherever the same object appears.
 */
final class VariablesViewModel {
    static final int PAGE = 200;

    private final SessionModel session;
    private final Threads threads;
    private final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());
    private final StringProperty problem = new SimpleStringProperty("");

    /** How many children to show at each expanded path. It outlives a stop, so stepping keeps things open. */
    private final Map<List<String>, Integer> expanded = new HashMap<>();

    private int latestRequest;

    VariablesViewModel(SessionModel session, Threads threads) {
        this.session = session;
        this.threads = threads;
        session.game().subscribe(game -> expanded.clear());
        session.selectedFrame().subscribe(frame -> {
            problem.set("");
            rows.set(List.of());
            reload();
        });
    }

    ObservableValue<List<Row>> rows() {
        return rows;
    }

    /** Why the last request failed, or empty. */
    ObservableValue<String> problem() {
        return problem;
    }

    void setExpanded(Row.Value row, boolean open) {
        if (open) {
            expanded.putIfAbsent(row.path(), PAGE);
        } else {
            expanded.remove(row.path());
        }
        reload();
    }

    void showMore(Row.More row) {
        expanded.merge(row.parent(), PAGE, Integer::sum);
        reload();
    }

    void assign(Row.Value row, String expression) {
        problem.set("");
        VariableView variable = row.variable();
        // The text on show may be an abbreviation, so writing it back unchanged could alter the value.
        if (expression.strip().equals(variable.value())) {
            return;
        }
        withStop((service, stop) -> threads.whenDone(
                service.assign(stop, variable.handle(), expression),
                assigned -> reload(),
                failure -> report(variable.name() + " was not changed. ", failure)));
    }

    private void reload() {
        int request = ++latestRequest;
        session.selectedFrame()
                .getValue()
                .ifPresent(frame -> withStop((service, stop) -> threads.whenDone(
                        new RowLoader(service, stop, Map.copyOf(expanded)).load(frame.index()),
                        loaded -> {
                            if (request == latestRequest) {
                                rows.set(loaded);
                            }
                        },
                        failure -> report("", failure))));
    }

    private void withStop(BiConsumer<DebugSession, StopId> request) {
        session.stop().getValue().ifPresent(stop -> session.service()
                .ifPresent(service -> request.accept(service, stop.id())));
    }

    private void report(String outcome, Throwable failure) {
        if (!(failure instanceof StaleStopException)) {
            problem.set(outcome + Failures.describe(failure));
        }
    }
}
