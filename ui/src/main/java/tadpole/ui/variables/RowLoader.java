package tadpole.ui.variables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
    private static final int MOST_SEARCHED = 5_000;

    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern CHAIN = Pattern.compile("[\\w.\\[\\]]+");

    private final Inspection game;
    private final TreeState state;

    RowLoader(Inspection game, TreeState state) {
        this.game = game;
        this.state = state;
    }

    public Inspection game() {
        return game;
    }

    /** How many values to ask for if there may be very many: one more than will be shown. */
    public int wanted() {
        return state.expanded().getOrDefault(List.of(), PAGE) + 1;
    }

    /** The top level for these values, ending in an offer of more if there are too many. */
    public CompletableFuture<List<Row>> roots(List<VariableView> values) {
        int shown = Math.min(values.size(), wanted() - 1);
        return rows(List.of(), "", values.subList(0, shown), !state.filter().isEmpty())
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

    private CompletableFuture<List<Row>> rows(
            List<String> parent, String owner, List<VariableView> variables, boolean filtered) {
        Map<String, Integer> occurrences = new HashMap<>();
        List<CompletableFuture<Optional<Row>>> rows = new ArrayList<>();
        for (VariableView variable : variables) {
            // A local can share its name with one that it shadows, or with a named argument.
            int occurrence = occurrences.merge(variable.name(), 1, Integer::sum);
            List<String> path = plus(parent, step(variable.name(), occurrence));
            String expression = expressionOf(owner, variable);
            rows.add(
                    filtered
                            ? search(path, variable, expression)
                            : row(path, variable, expression).thenApply(Optional::of));
        }
        return all(rows)
                .thenApply(found -> found.stream().flatMap(Optional::stream).toList());
    }

    private CompletableFuture<List<VariableView>> children(VariableView parent, int count) {
        return game.service().children(game.stop(), parent.handle(), 0, count);
    }

    /** A row with the matches inside it, or else the row as it would be without a filter, if it is a match itself. */
    private CompletableFuture<Optional<Row>> search(List<String> path, VariableView variable, String expression) {
        CompletableFuture<List<Row>> inside = isSearched(path, variable)
                ? children(variable, MOST_SEARCHED).thenCompose(children -> rows(path, expression, children, true))
                : CompletableFuture.completedFuture(List.of());
        return inside.thenCompose(found -> {
            if (!found.isEmpty()) {
                List<Row> shown = state.closed().contains(path) ? List.of() : found;
                return CompletableFuture.completedFuture(Optional.of(new Row.Value(path, variable, expression, shown)));
            }
            return matches(variable)
                    ? row(path, variable, expression).thenApply(Optional::of)
                    : CompletableFuture.completedFuture(Optional.empty());
        });
    }

    /** Objects refer to each other without end, so the search keeps to what is open, {@code self} and the arguments. */
    private boolean isSearched(List<String> path, VariableView variable) {
        return variable.childCount() > 0
                && (state.expanded().containsKey(path)
                        || isHeading(variable)
                        || variable.kind() == VariableView.Kind.ARGUMENT
                        || (path.size() == 1 && variable.name().equals("self")));
    }

    private static boolean isHeading(VariableView variable) {
        return variable.value().isEmpty();
    }

    private boolean matches(VariableView variable) {
        String text = variable.kind() == VariableView.Kind.ELEMENT
                ? variable.name() + " " + variable.value()
                : variable.name();
        return !isHeading(variable) && text.toLowerCase(Locale.ROOT).contains(state.filter());
    }

    private CompletableFuture<Row> row(List<String> path, VariableView variable, String expression) {
        if (variable.callable() && state.called().contains(path)) {
            return game.service()
                    .stopDetails()
                    .resultOf(game.stop(), variable.handle())
                    .thenCompose(result -> row(path, result, expression))
                    .exceptionally(failsNow -> new Row.Value(path, variable, expression, List.of()));
        }
        int count = Math.min(state.expanded().getOrDefault(path, 0), variable.childCount());
        if (count == 0) {
            return CompletableFuture.completedFuture(new Row.Value(path, variable, expression, List.of()));
        }
        int remaining = variable.childCount() - count;
        return children(variable, count)
                .thenCompose(children ->
                        rows(path, expression, children.stream().limit(count).toList(), false))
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

    private static <T> CompletableFuture<List<T>> all(List<CompletableFuture<T>> rows) {
        return CompletableFuture.allOf(rows.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> rows.stream().map(CompletableFuture::join).toList());
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
