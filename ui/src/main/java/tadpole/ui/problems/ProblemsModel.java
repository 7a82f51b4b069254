package tadpole.ui.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.vm.compiler.diagnostic.Severity;

/** The problems of the latest build, errors first. Confined to the UI thread. */
public final class ProblemsModel {
    private final ObservableList<Problem> problems = FXCollections.observableArrayList();
    private final ObservableList<Problem> view = FXCollections.unmodifiableObservableList(problems);
    private final ObservableValue<String> summary = Bindings.createStringBinding(this::summarize, problems);
    private int visited = -1;

    public ObservableList<Problem> all() {
        return view;
    }

    /** Such as "2 errors, 1 warning"; empty if there are neither. */
    public ObservableValue<String> summary() {
        return summary;
    }

    public void replace(List<Problem> found) {
        // A note stays under the error or warning that it explains.
        List<List<Problem>> groups = new ArrayList<>();
        for (Problem problem : found) {
            if (groups.isEmpty() || problem.severity() != Severity.NOTE) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(problem);
        }
        visited = -1;
        problems.setAll(groups.stream()
                .sorted(Comparator.comparing(group -> group.get(0).severity()))
                .flatMap(List::stream)
                .toList());
    }

    void visit(Problem problem) {
        visited = problems.indexOf(problem);
    }

    /** The problem after or before the one last visited, going round at the ends. */
    Optional<Problem> neighbour(boolean forwards) {
        if (problems.isEmpty()) {
            return Optional.empty();
        }
        visited = Math.floorMod(forwards ? visited + 1 : Math.max(visited, 0) - 1, problems.size());
        return Optional.of(problems.get(visited));
    }

    private String summarize() {
        List<String> parts = new ArrayList<>();
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            long count = problems.stream()
                    .filter(problem -> problem.severity() == severity)
                    .count();
            if (count > 0) {
                parts.add(count + (severity == Severity.ERROR ? " error" : " warning") + (count == 1 ? "" : "s"));
            }
        }
        return String.join(", ", parts);
    }
}
