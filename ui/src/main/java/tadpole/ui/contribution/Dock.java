package tadpole.ui.contribution;

/** The places that hold tabbed panes. On a small screen each has room for about three tabs. */
public enum Dock {
    /** Narrow and tall, for finding one's way in the sources. */
    LEFT,
    /** The editor's own. Any other pane here is a tab beside it. */
    EDITOR,
    /** Tall, for the game and for whatever needs much room. */
    RIGHT,
    /** For where the game is: the call stack and breakpoints. */
    BOTTOM_LEFT,
    /** For values: variables, watches, objects. */
    BOTTOM_MIDDLE,
    /** For messages: problems, the log, the console. */
    BOTTOM_RIGHT
}
