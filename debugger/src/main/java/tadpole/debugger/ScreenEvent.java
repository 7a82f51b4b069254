package tadpole.debugger;

/** Something that happens on the game's screen. */
public sealed interface ScreenEvent {
    /** The game's text, formatted but not wrapped. */
    record Text(String text) implements ScreenEvent {}

    /** Input that the game has taken, whether typed, scripted or replayed. A line begins a turn. */
    record Typed(InputKind kind, String text) implements ScreenEvent {}

    /** The screen is cleared. */
    record Cleared() implements ScreenEvent {}
}
