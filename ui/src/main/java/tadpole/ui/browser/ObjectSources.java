package tadpole.ui.browser;

import javafx.beans.value.ObservableValue;
import tadpole.ui.session.Inspection;
import tadpole.ui.variables.RowSource;

/** Lists a game's objects. */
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
}
