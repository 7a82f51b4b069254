package tadpole.ui.watches;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import tadpole.debugger.Evaluation;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.SessionModel;

/** The values of what the pointer rests on in a source tab. */
public record HoverValues(SessionModel session) {
    /**
     * What there is to say of some text.
     *
     * @param text lines such as {@code a.b[i] = 3}
     * @param expandable the first of those expressions whose value has parts
     */
    public record Hover(String text, Optional<String> expandable) {}

    /** A selection counts whole. Empty while the game runs, and for anything that has no value here. */
    public CompletableFuture<Optional<Hover>> at(String line, int column, String selection) {
        List<String> expressions = selection.isBlank()
                ? ExpressionAt.in(line, column).stream()
                        .flatMap(found -> Stream.of(found.whole(), found.upToPointer()))
                        .distinct()
                        .toList()
                : List.of(ExpressionAt.selected(selection));
        Optional<Inspection> game = session.inspection().getValue();
        CompletableFuture<Optional<Hover>> all = CompletableFuture.completedFuture(Optional.empty());
        for (String expression : game.isEmpty() ? List.<String>of() : expressions) {
            all = all.thenCombine(describe(game.orElseThrow(), expression), (first, second) -> Stream.of(first, second)
                    .flatMap(Optional::stream)
                    .reduce(HoverValues::join));
        }
        return all;
    }

    private static Hover join(Hover first, Hover second) {
        return new Hover(
                (first.text() + "\n" + second.text()).strip(),
                first.expandable().or(second::expandable));
    }

    /** Most words that fail are not variables at all, so a failure is no news. */
    private static CompletableFuture<Optional<Hover>> describe(Inspection game, String expression) {
        return game.evaluate(expression, Evaluation.WATCH)
                .thenApply(view -> Optional.of(new Hover(
                        view.value().equals(expression) ? "" : expression + " = " + view.value(),
                        Optional.of(expression).filter(any -> view.childCount() > 0))))
                .exceptionally(failure -> Optional.empty());
    }
}
