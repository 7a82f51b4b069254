package tadpole.ui.variables;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.Inspection;
import tadpole.ui.session.SessionModel;

/** Shows the selected frame's variables as a tree. */
public final class VariablesPane extends ToolPane {
    public VariablesPane(ValueContext context) {
        super("Variables");
        SessionModel session = context.session();
        var tree = new ValueTree("variables", "Variables", Subject.VALUES, context, sourceFor(session));
        TextField filter = Controls.searchField("variables-filter", "Filter by name");
        filter.textProperty().subscribe((was, text) -> tree.setFilter(text));
        filter.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                filter.clear();
            }
        });
        HBox.setHgrow(filter, Priority.ALWAYS);
        tree.placeholder().bind(session.selectedFrame().flatMap(frame -> filter.textProperty()
                .map(text -> whyEmpty(frame.isPresent(), text))));
        addTools(filter);
        setCenter(tree);
    }

    private static String whyEmpty(boolean isStopped, String filter) {
        if (!isStopped) {
            return "When the game stops, its variables appear here. Double-click a value to change it.";
        }
        return filter.isBlank()
                ? "This frame has no variables to show."
                : "Nothing matches the filter among the variables, or inside self, the arguments and what is expanded.";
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
