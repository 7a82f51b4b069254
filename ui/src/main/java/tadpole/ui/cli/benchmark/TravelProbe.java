package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import tadpole.debugger.Launch;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopId;
import tadpole.debugger.Timeline;

/** Measures time travel and stepping, in a process of its own, which the benchmark starts. */
final class TravelProbe {
    private static final int SEEKS = 200;
    private static final int STEPS = 200;

    private TravelProbe() {}

    static void travel(Path image, Path script, Table table) throws IOException {
        List<String> commands = Files.readAllLines(script).stream()
                .filter(line -> line.startsWith(">"))
                .toList();
        Random random = new Random(1);
        int[] destinations = random.ints(SEEKS, 0, commands.size()).toArray();
        try (Pilot pilot = new Pilot(Launch.of(image).withUnseeded(true))) {
            Timeline timeline = pilot.session.timeline();
            long[] fingerprints = new long[commands.size()];
            double playing = 0;
            StopId where = pilot.start();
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
