package tadpole.debugger;

import org.jspecify.annotations.Nullable;

/**
 * A turn of a run, as far as it has come. It takes the place of any with the same or a higher number.
 *
 * @param number 0 for the opening
 * @param reply null while the game is at work on it
 */
public record PlayedTurn(int number, Move move, @Nullable Reply reply) {}
