package tadpole.debugger;

/** What becomes of an expression's side effects. */
public enum Evaluation {
    /** For watches and hovers: it may call methods, but all that it does is taken back, and what it prints is dropped. */
    WATCH,

    /** For a console: its changes stay and its text goes to the game's screen. This is an edit, as an assignment is. */
    CONSOLE
}
