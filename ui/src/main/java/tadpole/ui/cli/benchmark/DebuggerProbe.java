package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.Browser;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopId;
import tadpole.debugger.Timeline;
import tadpole.debugger.Trigger;

/** The measurements that need a debug session. Each runs in a process of its own, which the benchmark starts. */
final class DebuggerProbe {
    private static final int BREAKPOINTS = 100;
    private static final int BREAKPOINT_SPREAD = 200;
    private static final int SEEKS = 200;
    private static final int STEPS = 200;

    /** What a process is to do. */
    enum Kind {
        BREAKPOINTS,
        PROPERTY,
        TRAVEL
    }

    private DebuggerProbe() {}

    /** Returns whether every check held. */
    static boolean run(Kind kind, Path image, Path script, PrintStream out) throws IOException {
        if (kind == Kind.TRAVEL) {
            Table table = new Table(out);
            travel(image, script, table);
            return table.isSound();
        }
        try (Pilot pilot = new Pilot(image, script)) {
            if (kind == Kind.PROPERTY) {
                pilot.start(List.of(onProperty()));
            } else {
                playPastBreakpoints(pilot);
            }
            out.println(pilot.session.timeline().turns().join().size());
        }
        return true;
    }

    /** Both libraries write this object in most turns. The hit count keeps the game from stopping. */
    private static BreakpointSpec onProperty() {
        return BreakpointSpec.on(new Trigger.Write("libGlobal", "totalTurns")).withHitCount(Integer.MAX_VALUE);
    }

    /**
     * Keeps a hundred line breakpoints set, at random places inside the program's functions and methods. One that is hit
     * gives way to another, so that in the end they lie in code that does not run, some of it within methods that do.
     */
    private static void playPastBreakpoints(Pilot pilot) {
        List<SourceLocation> starts = pilot.session.browser().symbols().join().stream()
                .map(Browser.Symbol::source)
                .filter(Objects::nonNull)
                .toList();
        Random random = new Random(1);
        List<BreakpointSpec> set = new ArrayList<>();
        for (boolean started = false; !started || !pilot.lastHit.isEmpty(); started = true) {
            set.removeAll(pilot.lastHit);
            while (set.size() < BREAKPOINTS) {
                SourceLocation start = starts.get(random.nextInt(starts.size()));
                set.add(BreakpointSpec.at(
                        new SourceLocation(start.file(), start.line() + random.nextInt(BREAKPOINT_SPREAD))));
            }
            set = new ArrayList<>(pilot.session.setBreakpoints(set).stream()
                    .map(BreakpointStatus::spec)
                    .toList());
            if (started) {
                pilot.session.resume();
            } else {
                pilot.session.start(false);
            }
            pilot.arrive();
        }
    }

    private static void travel(Path image, Path script, Table table) throws IOException {
        List<String> commands = Files.readAllLines(script).stream()
                .filter(line -> line.startsWith(">"))
                .toList();
        Random random = new Random(1);
        int[] destinations = random.ints(SEEKS, 0, commands.size()).toArray();
        try (Pilot pilot = new Pilot(image, null)) {
            Timeline timeline = pilot.session.timeline();
            long[] fingerprints = new long[commands.size()];
            double playing = 0;
            StopId where = pilot.start(List.of());
            for (int turn = 0; turn < commands.size(); turn++) {
                int now = turn;
                if (Arrays.stream(destinations).anyMatch(destination -> destination == now)) {
                    fingerprints[turn] = timeline.fingerprint(where).join();
                }
                long start = System.nanoTime();
                pilot.session.sendInput(commands.get(turn).substring(1));
                where = pilot.arrive();
                playing += secondsSince(start);
            }
            double turnSeconds = playing / commands.size();
            seek(pilot, destinations, fingerprints, turnSeconds, table);
            step(pilot, table);
            table.line("heap limit %d MB", Runtime.getRuntime().maxMemory() >> 20);
        }
    }

    private static void seek(Pilot pilot, int[] destinations, long[] fingerprints, double turnSeconds, Table table) {
        Timeline timeline = pilot.session.timeline();
        List<Timeline.Turn> turns = timeline.turns().join();
        double[] jumps = new double[SEEKS];
        double[] stepsBack = new double[SEEKS];
        int same = 0;
        for (int i = 0; i < SEEKS; i++) {
            long start = System.nanoTime();
            timeline.goToEvent(turns.get(destinations[i]).event());
            StopId where = pilot.arrive();
            jumps[i] = secondsSince(start);
            same += timeline.fingerprint(where).join() == fingerprints[destinations[i]] ? 1 : 0;
            start = System.nanoTime();
            timeline.stepBack(i % 2 == 0 ? StepKind.INTO : StepKind.OVER);
            pilot.arrive();
            stepsBack[i] = secondsSince(start);
        }
        table.line("%d of %d random seeks found the state of the first pass", same, SEEKS);
        table.check(same == SEEKS, "a replay reached another state");
        table.ratio("step back, median", Stopwatch.percentile(stepsBack, 50), "a turn", turnSeconds);
        table.ratio("step back, 95th percentile", Stopwatch.percentile(stepsBack, 95), "a turn", turnSeconds);
        table.ratio("jump to a turn, median", Stopwatch.percentile(jumps, 50), "a turn", turnSeconds);
        table.ratio("jump to a turn, slowest", Stopwatch.percentile(jumps, 100), "a turn", turnSeconds);
    }

    private static void step(Pilot pilot, Table table) {
        double[] steps = new double[STEPS];
        int deepest = 0;
        for (int i = 0; i < STEPS; i++) {
            long start = System.nanoTime();
            pilot.session.step(StepKind.INTO);
            StopId where = pilot.arrive();
            deepest = Math.max(
                    deepest,
                    pilot.session.frames(where, 0, Integer.MAX_VALUE).join().size());
            pilot.session.variables(where, 0).join();
            steps[i] = secondsSince(start) * 1000;
        }
        table.line(
                "step, until the service gives stack and locals (up to %d frames): median %.1f ms, 95th percentile %.1f ms",
                deepest, Stopwatch.percentile(steps, 50), Stopwatch.percentile(steps, 95));
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
