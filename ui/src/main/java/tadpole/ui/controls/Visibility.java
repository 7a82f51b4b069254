package tadpole.ui.controls;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.stage.Window;

/** Tells whether a node can be seen, so that a pane behind another need not keep up with the game. */
public final class Visibility {
    private Visibility() {}

    public static ObservableValue<Boolean> of(Node node) {
        return node.sceneProperty().flatMap(scene -> withAncestors(node)).orElse(false);
    }

    /**
     * Scrolls a list after each change to its items, and when it comes into sight. That is put off a moment, because the
     * list has yet to hear of the change or to get its size.
     */
    public static void scrollWhileShown(ListView<?> list, Runnable scroll) {
        ObservableValue<Boolean> shown = of(list);
        Runnable later = () -> {
            if (shown.getValue()) {
                Platform.runLater(() -> {
                    // Lists empty as the window closes, and a closed window has no styles to lay them out with.
                    if (isInOpenWindow(list)) {
                        // The first scroll goes by guesses at the rows' heights, and laying out corrects them.
                        scroll.run();
                        list.layout();
                        scroll.run();
                    }
                });
            }
        };
        list.getItems().subscribe(later);
        shown.subscribe(now -> later.run());
    }

    private static boolean isInOpenWindow(Node node) {
        return Optional.ofNullable(node.getScene())
                .map(Scene::getWindow)
                .filter(Window::isShowing)
                .isPresent();
    }

    private static ObservableValue<Boolean> withAncestors(Node node) {
        return node.visibleProperty()
                .flatMap(visible -> visible
                        ? node.parentProperty()
                                .flatMap(Visibility::withAncestors)
                                .orElse(true)
                        : node.visibleProperty());
    }
}
