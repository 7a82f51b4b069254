package tadpole.ui.variables;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.SessionModel;

/** Shows the selected frame's variables as a tree. */
public final class VariablesPane extends ToolPane {
    public VariablesPane(ValueContext context) {
        super("Variables");
        SessionModel session = context.session();
        var tree = new ValueTree("variables", "Variables", Subject.VALUES, context, sourceFor(session));
        tree.placeholder()
                .bind(
                        session.selectedFrame()
                                .map(
                                        frame -> frame.isPresent()
                                                ? "This frame has no variables to show."
                                                : "When the game stops, its variables appear here. Double-click a value to change it."));
        setCenter(tree);
    }

    /** At the prompt there are frames too, but none that the user has asked about. */
    static RowSource sourceFor(SessionModel session) {
        return loader -> {
            Inspection game = loader.game();
            return session.stop().getValue().isEmpty()
                    ? CompletableFuture.completedFuture(List.of())
                    : game.service().variables(game.stop(), game.frame()).thenCompose(loader::roots);
        };
    }
}
