package tadpole.debugger.transcript;

import java.util.List;
import tadpole.debugger.Move;

/**
 * Moves that follow one another with no branch between them, and the stretches that go on from the last.
 *
 * @param keys what the caller knows each move by
 */
public record Stretch<K>(List<K> keys, List<Move> moves, List<Stretch<K>> next) {}
