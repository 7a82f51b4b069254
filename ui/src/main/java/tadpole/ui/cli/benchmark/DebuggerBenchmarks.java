package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.Browser;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Trigger;
import tadpole.ui.cli.benchmark.Stopwatch.Job;
import tadpole.ui.cli.benchmark.Stopwatch.Timing;

/** Times a game under the debugger against the same game without it. */
record DebuggerBenchmarks(Path launcher, Stopwatch stopwatch, Table table) {
    private static final int BREAKPOINTS = 100;
    private static final int CANDIDATES = 300;
    private static final int BREAKPOINT_SPREAD = 200;

    /** Both libraries write this object in most turns. The count keeps the game from stopping. */
    private static final String WATCH = "watch libGlobal.totalTurns\nignore 1 999999999\n";

    // What stands before and after the game's text, without white space.
    private static final String STARTED = "(tadpole)run";
    private static final String WAITING = "[Thegamewaitsforinput.";

    void overhead(Path image, Path script) throws IOException {
        List<SourceLocation> lines = linesThatDoNotRun(image, script);
        String breaks = lines.stream()
                .map(line -> "break " + line.file().recordedPath() + ":" + line.line() + "\n")
                .collect(Collectors.joining());
        List<Timing> timings = stopwatch.race(
                Job.of(launcher, "run", "-S", "-R", script, image),
                debug(breaks, image, script),
                debug(WATCH, image, script));
        Timing plain = timings.get(0);
        report(
                "recording, with " + lines.size() + " breakpoints",
                timings.get(1),
                "Breakpoint" + lines.size() + "at",
                plain);
        report("recording, with a property breakpoint", timings.get(2), "Watchpoint1", plain);
    }

    private Job debug(String commands, Path image, Path script) throws IOException {
        Path input = Files.createTempFile(stopwatch.scratch(), "debugger", ".txt");
        Files.writeString(input, commands + "catch errors off\nrun\n");
        return Job.of(launcher, "debug", "-S", "-R", script, image).withInput(input);
    }

    private void report(String label, Timing debugged, String confirmation, Timing plain) {
        String text = debugged.text();
        int start = text.indexOf(STARTED) + STARTED.length();
        int end = text.lastIndexOf(WAITING);
        table.check(text.contains(confirmation), "a debug run did not set its breakpoints");
        table.check(
                start < end && plain.text().startsWith(text.substring(start, end)),
                "a debug run did not play the whole script as the plain run did");
        table.ratio(label, debugged.seconds(), "plain", plain.seconds());
    }

    /**
     * Plays the game with breakpoints at random places inside its functions and methods, and drops each that is hit. The rest
     * lie in code that does not run, some of it within methods that do.
     */
    private static List<SourceLocation> linesThatDoNotRun(Path image, Path script) {
        try (Pilot pilot = new Pilot(image, script)) {
            List<BreakpointSpec> left = new ArrayList<>(pilot.session.setBreakpoints(candidates(pilot)).stream()
                    .map(BreakpointStatus::spec)
                    .distinct()
                    .toList());
            pilot.start();
            while (left.removeAll(pilot.lastHit)) {
                pilot.session.setBreakpoints(left);
                pilot.session.resume();
                pilot.arrive();
            }
            return left.stream()
                    .limit(BREAKPOINTS)
                    .map(spec -> ((Trigger.Line) spec.trigger()).location())
                    .toList();
        }
    }

    private static List<BreakpointSpec> candidates(Pilot pilot) {
        List<SourceLocation> starts = pilot.session.browser().symbols().join().stream()
                .map(Browser.Symbol::source)
                .filter(Objects::nonNull)
                .toList();
        if (starts.isEmpty()) {
            throw new DebugException("the debugger's figures need a game that was built with -d");
        }
        Random random = new Random(1);
        return Stream.generate(() -> starts.get(random.nextInt(starts.size())))
                .limit(CANDIDATES)
                .map(start -> new SourceLocation(start.file(), start.line() + random.nextInt(BREAKPOINT_SPREAD)))
                .map(BreakpointSpec::at)
                .toList();
    }

    void travel(Path image, Path script) throws IOException {
        probe("--travel-probe", image, script, "time travel is unsound");
    }

    void story(Path image, Path script) throws IOException {
        probe("--story-probe", image, script, "questions about turns are unsound");
    }

    void forks(Path image, Path script) throws IOException {
        probe("--fork-probe", image, script, "forks are unsound");
    }

    private void probe(String option, Path image, Path script, String complaint) throws IOException {
        stopwatch.once(Job.of(launcher, "benchmark", option, image, script).withJavaOptions("-Xmx512m"));
        for (String line : Files.readAllLines(stopwatch.scratch().resolve("output.txt"))) {
            table.line("%s", line.strip());
            table.check(!line.contains("WRONG"), complaint);
        }
    }
}
