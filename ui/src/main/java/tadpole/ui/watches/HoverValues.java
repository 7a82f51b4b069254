package tadpole.ui.watches;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import tadpole.debugger.Evaluation;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.SessionModel;

/** The values of what the pointer rests on in a source tab. */
public record HoverValues(SessionModel session) {
    /** Lines such as {@code a.b[i] = 3}. Empty while the game runs, and for anything that has no value here. */
    public CompletableFuture<Optional<String>> at(String line, int column) {
        Optional<Inspection> game = session.inspection().getValue();
        Optional<ExpressionAt> found = ExpressionAt.in(line, column);
        if (game.isEmpty() || found.isEmpty()) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        return describe(game.get(), found.get().whole())
                .thenCombine(describe(game.get(), found.get().upToPointer()), (whole, part) -> Stream.of(whole, part)
                        .flatMap(Optional::stream)
                        .distinct()
                        .reduce((first, second) -> first + "\n" + second));
    }

    /** Most words that fail are not variables at all, so a failure is no news. */
    private static CompletableFuture<Optional<String>> describe(Inspection game, String expression) {
        return game.evaluate(expression, Evaluation.WATCH)
                .thenApply(view -> Optional.of(view.value())
                        .filter(value -> !value.equals(expression))
                        .map(value -> expression + " = " + value))
                .exceptionally(failure -> Optional.empty());
    }
}
