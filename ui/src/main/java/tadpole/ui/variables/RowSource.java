package tadpole.ui.variables;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What a tree of values shows. */
@FunctionalInterface
public interface RowSource {
    /** The top level. Called on the UI thread. */
    CompletableFuture<List<Row>> roots(RowLoader loader);

    /** The top level while the game cannot be inspected. */
    default List<Row> rootsWithoutValues() {
        return List.of();
    }
}
