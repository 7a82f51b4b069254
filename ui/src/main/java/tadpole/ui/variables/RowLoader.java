package tadpole.ui.variables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import tadpole.debugger.DebugSession;
import tadpole.debugger.StopId;
import tadpole.debugger.VariableView;

/** Fetches a frame's variables, and the children of those that are expanded, as one tree. Runs on any thread. */
record RowLoader(DebugSession service, StopId stop, Map<List<String>, Integer> expanded) {
    CompletableFuture<List<Row>> load(int frameIndex) {
        return service.variables(stop, frameIndex).thenCompose(variables -> rows(List.of(), variables));
    }

    private CompletableFuture<List<Row>> rows(List<String> parent, List<VariableView> variables) {
        Map<String, Integer> occurrences = new HashMap<>();
        List<CompletableFuture<Row>> rows = new ArrayList<>();
        for (VariableView variable : variables) {
            // A local can share its name with one that it shadows, or with a named argument.
            int occurrence = occurrences.merge(variable.name(), 1, Integer::sum);
            String step = variable.name() + "#" + occurrence;
            rows.add(row(Stream.concat(parent.stream(), Stream.of(step)).toList(), variable));
        }
        return CompletableFuture.allOf(rows.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> rows.stream().map(CompletableFuture::join).toList());
    }

    private CompletableFuture<Row> row(List<String> path, VariableView variable) {
        int count = Math.min(expanded.getOrDefault(path, 0), variable.childCount());
        if (count == 0) {
            return CompletableFuture.completedFuture(new Row.Value(path, variable, List.of()));
        }
        Stream<Row> more = count < variable.childCount()
                ? Stream.of(new Row.More(path, variable.childCount() - count))
                : Stream.empty();
        return service.children(stop, variable.handle(), 0, count)
                .thenCompose(children -> rows(path, children))
                .thenApply(children -> new Row.Value(
                        path, variable, Stream.concat(children.stream(), more).toList()));
    }
}
