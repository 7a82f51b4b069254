package tadpole.debugger.script;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Conditions;
import tadpole.debugger.InputKind;
import tadpole.debugger.Move;
import tadpole.vm.runtime.host.HostConsole;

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

    /** What it types at prompts and dialogs, without its single keys, or the lines that the game's own scripts give. */
    public List<String> lines() {
        return moves.stream()
                .flatMap(move -> Stream.concat(
                        Stream.ofNullable(move.scripted() ? null : move.command()),
                        move.answers().stream()
                                .filter(answer -> answer.kind() == InputKind.FILE || answer.kind() == InputKind.BUTTON)
                                .map(answer -> answer.kind() == InputKind.FILE
                                        ? answer.text()
                                        : HostConsole.buttonLine(answer.text()))))
                .toList();
    }
}
