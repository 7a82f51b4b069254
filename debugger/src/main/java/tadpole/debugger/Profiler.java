package tadpole.debugger;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Counts and times calls. The game runs several times slower meanwhile. Stops and waits for input are not counted. */
public interface Profiler {
    /**
     * A method, as reached through one chain of callers. An intrinsic's time counts as its caller's.
     *
     * @param totalNanos including what it called
     * @param callees the slowest first
     */
    record Node(String name, @Nullable SourceLocation source, long calls, long totalNanos, List<Node> callees) {
        public long ownNanos() {
            return totalNanos - callees.stream().mapToLong(Node::totalNanos).sum();
        }
    }

    /** Begins a new profile, now or when a run next starts. */
    void start();

    /** Ends the profile. The root stands for the whole game. */
    CompletableFuture<Node> stop();
}
