package tadpole.debugger;

/** Why the game stopped. */
public enum StopReason {
    ENTRY,
    BREAKPOINT,
    STEP,
    PAUSE,
    /** The game called {@code t3DebugTrace(T3DebugBreak)}. */
    DEBUG_BREAK,
    /** A run-time error, before the stack unwinds. Resuming lets the game handle it. */
    ERROR,
    /** A jump along the timeline has arrived, or a search backwards has found nothing and come back. */
    TRAVEL
}
