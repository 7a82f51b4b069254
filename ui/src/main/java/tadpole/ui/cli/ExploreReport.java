package tadpole.ui.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import tadpole.debugger.Finding;
import tadpole.debugger.PlayTester;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;

/** What {@code tadpole explore} prints: progress on the error stream, and the findings on the output. */
final class ExploreReport implements PlayTester.Listener {
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(5);

    /** A longer script is named, and not spelled out. */
    private static final int MOST_COMMANDS_SHOWN = 8;

    private final PrintStream out;
    private final PrintStream err;
    private final Function<SourceFile, String> paths;
    private Duration nextLine = Duration.ZERO;
    private int found;

    ExploreReport(PrintStream out, PrintStream err, Function<SourceFile, String> paths) {
        this.out = out;
        this.err = err;
        this.paths = paths;
    }

    @Override
    public void progressed(PlayTester.Progress progress) {
        if (progress.elapsed().compareTo(nextLine) >= 0) {
            nextLine = progress.elapsed().plus(BETWEEN_LINES);
            err.println(
                    progress.elapsed().toSeconds() + " s: " + progress.summary() + "; " + counted(found, "finding"));
        }
    }

    @Override
    public void found(Finding finding) {
        found++;
        if (finding.kind().isFailure()) {
            err.println("Found: " + placeOf(finding) + finding.message());
        }
    }

    void finish(PlayTester.Report report, List<Path> scripts, Path index, Path image) {
        List<Finding> findings = report.findings();
        for (int number = 0; number < findings.size(); number++) {
            Finding finding = findings.get(number);
            if (number == 0 || findings.get(number - 1).kind() != finding.kind()) {
                out.println();
                out.println(finding.kind().title() + " ("
                        + findings.stream()
                                .filter(other -> other.kind() == finding.kind())
                                .count() + ")");
            }
            out.println("  " + placeOf(finding) + finding.message());
            if (!finding.commands().isEmpty()) {
                out.println("    " + scripts.get(number).getFileName() + ": " + outline(finding.commands()));
            }
        }
        out.println();
        report.notes().forEach(out::println);
        out.println("In " + report.progress().elapsed().toSeconds() + " s: "
                + report.progress().summary() + ".");
        long failures =
                findings.stream().filter(finding -> finding.kind().isFailure()).count();
        out.println(counted(findings.size(), "finding") + ", of which "
                + (failures == 1 ? "1 is an error or a hang" : failures + " are errors or hangs")
                + (report.dismissed() > 0 ? "; " + report.dismissed() + " more dismissed" : "") + ". The list is in "
                + index + ".");
        if (!scripts.isEmpty()) {
            out.println("To see one: tadpole run -S -R " + quoted(scripts.get(0)) + " " + quoted(image));
        }
    }

    private String placeOf(Finding finding) {
        SourceLocation source = finding.source();
        return source == null ? "" : paths.apply(source.file()) + ":" + source.line() + ": ";
    }

    private static String outline(List<String> commands) {
        return commands.size() <= MOST_COMMANDS_SHOWN
                ? String.join("; ", commands)
                : commands.size() + " commands, ending with: " + commands.get(commands.size() - 1);
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String quoted(Path file) {
        String name = file.toString();
        return name.matches("[\\w./:\\\\-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
