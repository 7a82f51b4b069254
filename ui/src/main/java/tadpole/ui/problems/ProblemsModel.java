package tadpole.ui.problems;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.language.answer.Fix;

/** The problems of the text as it stands, and those that only the latest build found, errors first. Confined to the UI thread. */
public final class ProblemsModel {
    private final ObservableList<Problem> problems = FXCollections.observableArrayList();
    private final ObservableList<Problem> view = FXCollections.unmodifiableObservableList(problems);
    private final ObservableValue<String> summary = Bindings.createStringBinding(this::summarize, problems);
    private List<Problem> built = List.of();
    private List<Problem> live = List.of();
    private Consumer<Fix> fixer = fix -> {};
    private int visited = -1;

    public ObservableList<Problem> all() {
        return view;
    }

    /** Such as "2 errors, 1 warning"; empty if there are neither. */
    public ObservableValue<String> summary() {
        return summary;
    }

    /** Takes a build's problems. */
    public void replace(List<Problem> found) {
        built = found;
        visited = -1;
        publish();
    }

    /** What a build said of the {@code outdated} files no longer holds. */
    public void replaceLive(List<Problem> found, Set<Path> outdated) {
        live = found;
        built = built.stream()
                .filter(problem -> !outdated.contains(problem.file()))
                .toList();
        publish();
    }

    public void fixWith(Consumer<Fix> maker) {
        fixer = maker;
    }

    public void fix(Fix fix) {
        fixer.accept(fix);
    }

    private void publish() {
        // Where both find fault with a line, the live problem has the plainer words and the fixes.
        Set<List<?>> covered = live.stream().map(ProblemsModel::keyOf).collect(Collectors.toSet());
        List<Problem> found = new ArrayList<>(live);
        boolean isCovered = false;
        for (Problem problem : built) {
            isCovered = problem.severity() == Severity.NOTE ? isCovered : covered.contains(keyOf(problem));
            if (!isCovered) {
                found.add(problem);
            }
        }
        // A note stays under the error or warning that it explains.
        List<List<Problem>> groups = new ArrayList<>();
        for (Problem problem : found) {
            if (groups.isEmpty() || problem.severity() != Severity.NOTE) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(problem);
        }
        List<Problem> sorted = groups.stream()
                .sorted(Comparator.comparing(group -> group.get(0).severity()))
                .flatMap(List::stream)
                .toList();
        visited = sorted.equals(problems) ? visited : -1;
        problems.setAll(sorted);
    }

    private static List<?> keyOf(Problem problem) {
        return List.of(problem.file(), problem.line());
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
