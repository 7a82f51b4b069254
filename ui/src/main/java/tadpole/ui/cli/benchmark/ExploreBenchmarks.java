package tadpole.ui.cli.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Debugger;
import tadpole.debugger.Launch;
import tadpole.debugger.PlayTester;

/** Compares the play-tester's search with commands typed at random for as long. */
record ExploreBenchmarks(Duration time, Table table) {
    /** The random commands go second, and so have whatever is to be gained from a warm JVM. */
    void compare(Path image) {
        try {
            measure("The search", image, true);
            measure("Random commands", image, false);
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof DebugException refusal)) {
                throw e;
            }
            table.line("The play-tester: not measured. %s", String.valueOf(refusal.getMessage()));
        }
    }

    private void measure(String title, Path image, boolean isGuided) {
        try (DebugSession session = Debugger.open(Launch.of(image), new DebugListener() {})) {
            var plan = new PlayTester.Plan(time, Long.MAX_VALUE, 1, List.of(), Set.of(), isGuided);
            PlayTester.Report report = session.playTester()
                    .explore(plan, new PlayTester.Listener() {})
                    .report()
                    .join();
            long failures = report.findings().stream()
                    .filter(finding -> finding.kind().isFailure())
                    .count();
            table.line(
                    "%s, for %d s: %s; errors and hangs: %d; other findings: %d",
                    title,
                    time.toSeconds(),
                    report.progress().summary(),
                    failures,
                    report.findings().size() - failures);
        }
    }
}
