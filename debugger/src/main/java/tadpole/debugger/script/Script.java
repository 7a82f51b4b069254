package tadpole.debugger.script;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.Move;

/**
 * A standard command script or event script.
 *
 * @param conditions null unless the script names them
 * @param moves the opening, and then one for each line that is typed
 */
public record Script(@Nullable Conditions conditions, List<Move> moves) {
    public Script {
        moves = List.copyOf(moves);
    }

    /** Without the opening, for a game that is under way. */
    public List<Move> commands() {
        return moves.subList(1, moves.size());
    }
}
