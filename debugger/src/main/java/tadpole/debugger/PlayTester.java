package tadpole.debugger;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Plays a game on spare VMs, with commands made from its own grammar, and reports what goes wrong. It writes no file, and the
 * author's run goes on undisturbed. Any thread may call any method. Futures fail with {@link DebugException}, as they do for a
 * game whose world cannot be read.
 */
public interface PlayTester {
    /**
     * What to do. The search ends when either budget is spent. With the same seed, it tries the same commands in the same order.
     *
     * @param tries how many commands the search may try, beside those that it replays to shorten scripts
     * @param tests scripts from whose every turn to explore
     * @param dismissed the identities of findings to pass over
     * @param isGuided false to type commands at random, for comparison
     */
    record Plan(Duration time, long tries, long seed, List<Path> tests, Set<String> dismissed, boolean isGuided) {
        public Plan {
            tests = List.copyOf(tests);
            dismissed = Set.copyOf(dismissed);
        }
    }

    /** How far a search has come. The lines are those of the author's own files that have code or a passage of text. */
    record Progress(Duration elapsed, long tries, int roomsReached, int rooms, int linesReached, int lines) {
        /** Such as "1,200 commands, 4 of 5 rooms, 90 of 120 lines (75%)". */
        public String summary() {
            return String.format(
                    Locale.ROOT,
                    "%,d commands, %,d of %,d rooms, %,d of %,d lines (%d%%)",
                    tries,
                    roomsReached,
                    rooms,
                    linesReached,
                    lines,
                    100 * linesReached / Math.max(1, lines));
        }
    }

    /**
     * The outcome of a search.
     *
     * @param findings gravest first, and then by their lines
     * @param dismissed how many more there would have been
     * @param notes a sentence for each thing that could not be tried or told
     */
    record Report(Progress progress, List<Finding> findings, int dismissed, List<String> notes) {
        public Report {
            findings = List.copyOf(findings);
            notes = List.copyOf(notes);
        }
    }

    /** Is called on the search's own threads, one call at a time, and must not keep them long. */
    interface Listener {
        default void progressed(Progress progress) {}

        default void found(Finding finding) {}
    }

    /** A search in progress. */
    interface Search {
        /** Ends it soon. What was never reached is then not reported, since it was hardly looked for. */
        void stop();

        CompletableFuture<Report> report();
    }

    /**
     * A thing that the player can refer to.
     *
     * @param reference tells it from all others
     */
    record Subject(String reference, String name) {}

    /**
     * What came of one action.
     *
     * @param source the author's text or handler that gave the reply; null if it is the library's
     * @param failure the run-time error, or what else kept the command from ending; empty if nothing did
     */
    record Reply(
            String action,
            String command,
            String text,
            @Nullable SourceLocation source,
            String failure) {}

    Search explore(Plan plan, Listener listener);

    /** The things in scope at a prompt of this session, the author's first. */
    CompletableFuture<List<Subject>> subjects(Snapshot at);

    /** Tries each action on a thing, each time from the same prompt. The author's replies come first. */
    CompletableFuture<List<Reply>> tryEverything(Snapshot at, Subject subject);
}
