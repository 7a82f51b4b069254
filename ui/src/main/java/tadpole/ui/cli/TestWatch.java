package tadpole.ui.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Optional;

/** Runs the tests again whenever one of their files changes. */
final class TestWatch {
    private static final Duration INTERVAL = Duration.ofMillis(200);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss");

    private final TestSuite suite;
    private final PrintStream out;
    private WatchedFiles files = new WatchedFiles();
    private Optional<String> change = Optional.empty();
    private long nextLook = System.nanoTime();

    TestWatch(TestSuite suite, PrintStream out) {
        this.suite = suite;
        this.out = out;
    }

    /**
     * Goes on until the thread is interrupted or no one reads the output, and returns whether the last run passed. Only
     * the first run blesses: otherwise each mistake would be accepted as soon as it was saved.
     */
    boolean run(boolean blessesFirst) {
        boolean passed = false;
        try {
            for (boolean blesses = blessesFirst; !out.checkError(); blesses = false) {
                files = new WatchedFiles();
                change = Optional.empty();
                passed = suite.run(blesses, new TestSuite.Watcher(files, this::isOutdated));
                if (change.isEmpty()) {
                    out.println("Waiting for changes" + (blesses ? ", which will not be blessed" : "")
                            + ". Ctrl+C ends this.");
                }
                String changed = awaitChange();
                out.println();
                out.println(TIME.format(LocalTime.now(ZoneId.systemDefault())) + " " + changed + " has changed.");
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
        return passed;
    }

    /** A run asks this often. It need not finish once it is out of date, and a game that loops for ever would not. */
    private boolean isOutdated() {
        if (change.isEmpty() && System.nanoTime() - nextLook >= 0) {
            change = files.takeChange();
            nextLook = System.nanoTime() + INTERVAL.toNanos();
        }
        return change.isPresent();
    }

    /** Returns once a whole interval has passed without a further change, so that Save All leads to one run. */
    private String awaitChange() throws InterruptedException {
        while (true) {
            Thread.sleep(INTERVAL.toMillis());
            Optional<String> latest = files.takeChange();
            if (latest.isEmpty() && change.isPresent()) {
                return change.get();
            }
            change = change.or(() -> latest);
        }
    }
}
