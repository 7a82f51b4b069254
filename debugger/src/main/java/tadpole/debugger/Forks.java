package tadpole.debugger;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Tries commands on spare VMs, one to a core, while the author's run goes on undisturbed. A fork reads the author's files
 * but writes only to memory, its clock and random seeds follow from its snapshot, and it is cut off if it runs away. So the
 * same input to the same snapshot always has the same result.
 *
 * <p>Any thread may call any method. Cancelling a future stops its fork. Futures fail with {@link DebugException}.
 */
public interface Forks {
    /**
     * A property, element or entry whose value differs. All are written as the debugger shows them.
     *
     * @param object for a vector or table, the property that holds it, if one does
     * @param part a property's name, or a key in brackets
     * @param before empty if there was no such element or entry, and likewise {@code after}
     */
    record Change(String object, String part, String before, String after) {}

    /** Plays from the start of the game to its first prompt for a command. */
    CompletableFuture<Attempt> opening();

    /** Plays from the start of the game to the prompt after a command script or an event script. */
    CompletableFuture<Attempt> playScript(Path script);

    /** Types a command, and plays to the prompt for the next. If the game waits for a key, it gets a space. */
    default CompletableFuture<Attempt> tryCommand(Snapshot from, String command) {
        return tryLines(from, List.of(command));
    }

    /** Like {@link #tryCommand}, for several commands, or for a command and the answers to its dialogs. */
    CompletableFuture<Attempt> tryLines(Snapshot from, List<String> lines);

    /** Gives the game these inputs, as {@link DebugSession#sendInput} would, and plays to its next prompt of any kind. */
    CompletableFuture<Attempt> tryInputs(Snapshot from, List<String> inputs);

    /** What differs in the objects that a snapshot and a later one both have. Trying a command does not pay for this. */
    CompletableFuture<List<Change>> changes(Snapshot before, Snapshot after);

    /** As {@link Timeline#fingerprint} would give it for a run in the same state. */
    CompletableFuture<Long> fingerprint(Snapshot snapshot);
}
