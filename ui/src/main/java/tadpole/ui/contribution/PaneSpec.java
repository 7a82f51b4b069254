package tadpole.ui.contribution;

import javafx.scene.Node;

/**
 * A pane and where it starts out.
 *
 * @param id names it in the saved layouts; its command is {@code show-ID}
 * @param dock its place in the Debugging layout. Writing has one dock for all three at the bottom, and keeps the right
 *     one for the game, so the others that ask for it share the editor's
 */
public record PaneSpec(String id, String title, Dock dock, Presence presence, Node content) {
    /** Which layouts have the pane before anyone asks for it. */
    public enum Presence {
        SHOWN,
        WHILE_DEBUGGING,
        HIDDEN
    }

    public static PaneSpec shown(String id, String title, Dock dock, Node content) {
        return new PaneSpec(id, title, dock, Presence.SHOWN, content);
    }

    /** A pane of the debugger, which would stand empty while the author writes. */
    public static PaneSpec debugging(String id, String title, Dock dock, Node content) {
        return new PaneSpec(id, title, dock, Presence.WHILE_DEBUGGING, content);
    }

    /** A pane that stays out of the way until the user or its feature asks for it. */
    public static PaneSpec hidden(String id, String title, Dock dock, Node content) {
        return new PaneSpec(id, title, dock, Presence.HIDDEN, content);
    }
}
