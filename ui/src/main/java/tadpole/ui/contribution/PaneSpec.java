package tadpole.ui.contribution;

import javafx.scene.Node;

/**
 * A pane and where it starts out.
 *
 * @param id names it in the saved layout; its command is {@code show-ID}
 * @param shownAtFirst false for a pane that stays out of the way until the user or its feature asks for it
 */
public record PaneSpec(String id, String title, Dock dock, boolean shownAtFirst, Node content) {
    public static PaneSpec shown(String id, String title, Dock dock, Node content) {
        return new PaneSpec(id, title, dock, true, content);
    }

    public static PaneSpec hidden(String id, String title, Dock dock, Node content) {
        return new PaneSpec(id, title, dock, false, content);
    }
}
