package tadpole.ui.variables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tadpole.debugger.Evaluation;
import tadpole.debugger.VariableView;
import tadpole.ui.common.Failures;
import tadpole.ui.session.Inspection;

/** Turns values into rows, and fetches the children of those that are expanded. Runs on any thread. */
public final class RowLoader {
    static final int PAGE = 200;

    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern CHAIN = Pattern.compile("[\\w.\\[\\]]+");

    private final Inspection game;
    private final RowSource source;
    private final Map<List<String>, Integer> expanded;

    RowLoader(Inspection game, RowSource source, Map<List<String>, Integer> expanded) {
        this.game = game;
        this.source = source;
        this.expanded = Map.copyOf(expanded);
    }

    public Inspection game() {
        return game;
    }

    /** How many values to ask for if there may be very many: one more than will be shown. */
    public int wanted() {
        return expanded.getOrDefault(List.of(), PAGE) + 1;
    }

    /** The top level for these values, ending in an offer of more if there are too many. */
    public CompletableFuture<List<Row>> roots(List<VariableView> values) {
        int shown = Math.min(values.size(), wanted() - 1);
        return rows(List.of(), "", values.subList(0, shown))
                .thenApply(rows -> shown < values.size() ? plus(rows, new Row.More(List.of(), 0)) : rows);
    }

    /** The top level for these expressions. One that fails does not spoil the others. */
    public CompletableFuture<List<Row>> evaluate(List<String> expressions) {
        return all(expressions.stream()
                .map(expression -> game.evaluate(expression, Evaluation.WATCH)
                        .thenCompose(value -> row(List.of(step(expression, 1)), value, expression))
                        .exceptionally(
                                failure -> new Row.Unknown(expression, Failures.describe(Failures.cause(failure)))))
                .toList());
    }

    static String step(String name, int occurrence) {
        return name + "#" + occurrence;
    }

    private CompletableFuture<List<Row>> rows(List<String> parent, String owner, List<VariableView> variables) {
        Map<String, Integer> occurrences = new HashMap<>();
        List<CompletableFuture<Row>> rows = new ArrayList<>();
        for (VariableView variable : variables) {
            // A local can share its name with one that it shadows, or with a named argument.
            int occurrence = occurrences.merge(variable.name(), 1, Integer::sum);
            rows.add(row(plus(parent, step(variable.name(), occurrence)), variable, expressionOf(owner, variable)));
        }
        return all(rows);
    }

    private CompletableFuture<Row> row(List<String> path, VariableView variable, String expression) {
        int count = Math.min(expanded.getOrDefault(path, 0), variable.childCount());
        if (count == 0) {
            return CompletableFuture.completedFuture(new Row.Value(path, variable, expression, List.of()));
        }
        int remaining = variable.childCount() - count;
        return source.children(game, variable, count)
                .thenCompose(children ->
                        rows(path, expression, children.stream().limit(count).toList()))
                .thenApply(rows -> remaining > 0 ? plus(rows, new Row.More(path, remaining)) : rows)
                .thenApply(rows -> new Row.Value(path, variable, expression, rows));
    }

    /** A property goes by its object's own name if it can, since that means the same in every frame. */
    private static String expressionOf(String owner, VariableView variable) {
        String name = variable.name();
        VariableView.Member member = variable.member();
        String operand = owner.isEmpty() || CHAIN.matcher(owner).matches() ? owner : "(" + owner + ")";
        if (member != null) {
            String object = NAME.matcher(member.object()).matches() ? member.object() : operand;
            return object.isEmpty() ? "" : object + "." + name;
        } else if (variable.kind() == VariableView.Kind.ELEMENT) {
            return !operand.isEmpty() && name.startsWith("[") ? operand + name : "";
        }
        return NAME.matcher(name).matches() ? name : "";
    }

    private static CompletableFuture<List<Row>> all(List<CompletableFuture<Row>> rows) {
        return CompletableFuture.allOf(rows.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> rows.stream().map(CompletableFuture::join).toList());
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
