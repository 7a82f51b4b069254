package tadpole.ui.variables;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.VariableView;
import tadpole.ui.session.Inspection;

/** What a tree of values shows. */
@FunctionalInterface
public interface RowSource {
    /** The top level. Called on the UI thread. */
    CompletableFuture<List<Row>> roots(RowLoader loader);

    /** The top level while the game cannot be inspected. */
    default List<Row> rootsWithoutValues() {
        return List.of();
    }

    /** At least the first {@code count} rows under a value. Called on any thread. */
    default CompletableFuture<List<VariableView>> children(Inspection game, VariableView parent, int count) {
        return game.service().children(game.stop(), parent.handle(), 0, count);
    }
}
