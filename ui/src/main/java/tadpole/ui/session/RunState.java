package tadpole.ui.session;

/** What the open game is doing. */
public enum RunState {
    NO_GAME,
    /** Loaded, and not yet started. */
    READY,
    RUNNING,
    /** Running, and waiting for the player. */
    WAITING,
    STOPPED,
    ENDED;

    /** Whether a run has begun and not ended. */
    public boolean live() {
        return executing() || this == STOPPED;
    }

    /** Whether the game is out of the debugger's hands. */
    public boolean executing() {
        return this == RUNNING || this == WAITING;
    }
}
