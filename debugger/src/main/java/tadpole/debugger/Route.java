package tadpole.debugger;

import java.util.List;

/**
 * Moves for a session to play in the player's place.
 *
 * @param moves if the first is an opening, the game starts afresh; otherwise it goes on from where it stands
 * @param endsScript whether a script that the game is playing by then ends with the last move
 */
public record Route(List<Move> moves, Stops stops, boolean endsScript) {
    /** Where the game may stop on the way. */
    public enum Stops {
        AT_BREAKPOINTS,
        NOWHERE,
        /** At the breakpoints that the last move reaches. */
        IN_LAST_MOVE,
        /** At the prompt, with the last move's command about to be typed; and then at breakpoints. */
        BEFORE_LAST_MOVE
    }

    public Route {
        moves = List.copyOf(moves);
    }

    public static Route of(List<Move> moves) {
        return new Route(moves, Stops.AT_BREAKPOINTS, false);
    }

    public boolean startsAfresh() {
        return !moves.isEmpty() && moves.get(0).isOpening();
    }
}
