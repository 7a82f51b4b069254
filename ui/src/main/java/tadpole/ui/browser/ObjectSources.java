package tadpole.ui.browser;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.VariableView;
import tadpole.ui.session.Inspection;
import tadpole.ui.variables.Row;
import tadpole.ui.variables.RowLoader;
import tadpole.ui.variables.RowSource;

/** The two ways to list a game's objects. */
final class ObjectSources {
    private ObjectSources() {}

    /** The objects that match a search, each expanding to its properties. */
    static RowSource search(ObservableValue<String> text, ObservableValue<String> className) {
        return loader -> {
            Inspection game = loader.game();
            return game.service()
                    .browser()
                    .findObjects(game.stop(), text.getValue(), className.getValue(), 0, loader.wanted())
                    .thenCompose(loader::roots);
        };
    }

    /** The outermost objects, each expanding to the things inside it. */
    static RowSource containment() {
        return new RowSource() {
            @Override
            public CompletableFuture<List<Row>> roots(RowLoader loader) {
                Inspection game = loader.game();
                return game.service().browser().contents(game.stop(), null).thenCompose(loader::roots);
            }

            @Override
            public CompletableFuture<List<VariableView>> children(Inspection game, VariableView parent, int count) {
                return game.service().browser().contents(game.stop(), parent.handle());
            }
        };
    }
}
