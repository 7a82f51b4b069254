package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tadpole.debugger.Attempt;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Debugger;
import tadpole.debugger.Forks;
import tadpole.debugger.Launch;
import tadpole.debugger.Snapshot;

/** Measures forks, in a process of its own, which the benchmark starts. */
final class ForkProbe {
    private static final int SNAPSHOTS = 1000;

    private static final int ROUNDS = 15;

    /** Untimed rounds on two threads, since HotSpot warms up each VM's generated code apart. */
    private static final int WARM_UP_ROUNDS = 20;

    /** Each round tries this many commands from each of this many snapshots, as a play-tester would. */
    private static final int COMMANDS_PER_SNAPSHOT = 10;

    private static final int SNAPSHOTS_PER_ROUND = 50;

    private static final int TURNS_PER_ROUND = COMMANDS_PER_SNAPSHOT * SNAPSHOTS_PER_ROUND;

    private record Try(Snapshot from, String command) {}

    private final Forks forks;
    private final List<String> commands;
    private final List<Snapshot> snapshots = new ArrayList<>();

    private ForkProbe(Forks forks, List<String> commands) {
        this.forks = forks;
        this.commands = commands;
    }

    static void measure(Path image, Path script, Table table) throws IOException {
        List<String> commands = Files.readAllLines(script).stream()
                .filter(line -> line.startsWith(">"))
                .map(line -> line.substring(1))
                .limit(SNAPSHOTS)
                .toList();
        try (DebugSession session = Debugger.open(Launch.of(image).withUnseeded(true), new DebugListener() {})) {
            ForkProbe probe = new ForkProbe(session.forks(), commands);
            probe.keepSnapshots(table);
            probe.time(table);
        }
    }

    private void keepSnapshots(Table table) {
        snapshots.add(promptAfter(forks.opening().join()));
        for (String command : commands) {
            snapshots.add(promptAfter(forks.tryCommand(snapshots.get(snapshots.size() - 1), command)
                    .join()));
        }
        Runtime jvm = Runtime.getRuntime();
        jvm.gc();
        table.line(
                "%d snapshots along the script: %d MB in use, of %d MB",
                commands.size(), (jvm.totalMemory() - jvm.freeMemory()) >> 20, jvm.maxMemory() >> 20);
        Snapshot straight =
                promptAfter(forks.tryLines(snapshots.get(0), commands).join());
        table.check(
                forks.fingerprint(straight)
                        .join()
                        .equals(forks.fingerprint(snapshots.get(commands.size()))
                                .join()),
                "playing from snapshot to snapshot reached another state than playing straight through");
    }

    private static Snapshot promptAfter(Attempt attempt) {
        Snapshot after = attempt.after();
        if (after == null || after.awaits() == null) {
            throw new DebugException(
                    "the script must leave the game at a prompt after each command. " + attempt.explanation());
        }
        return after;
    }

    /** The rivals take turns. The tries from a snapshot are the script's next few commands, and so of the same kinds as its turns. */
    private void time(Table table) {
        double[][] seconds = new double[3][ROUNDS];
        List<String> turns = commands.subList(0, Math.min(commands.size(), TURNS_PER_ROUND));
        Snapshot opening = snapshots.get(0);
        List<Try> tries = new ArrayList<>();
        for (int turn = 0; turn < turns.size(); turn++) {
            tries.add(new Try(snapshots.get(turn - turn % COMMANDS_PER_SNAPSHOT), turns.get(turn)));
        }
        // In a heap that is nearly full, this would time Java's collector.
        snapshots.clear();
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            secondsPerTry(tries, 2);
        }
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            forks.tryLines(opening, turns).join();
            seconds[0][round] = (System.nanoTime() - start) / 1e9 / turns.size();
            seconds[1][round] = secondsPerTry(tries, 1);
            seconds[2][round] = secondsPerTry(tries, 2);
        }
        // Each round's rivals met the same load, which those of different rounds may not have.
        double turn = Stopwatch.percentile(seconds[0], 50);
        table.ratio("trying a command from a snapshot", turn * medianRatio(seconds[1], seconds[0]), "a turn", turn);
        table.line("two threads try %.2f times as many as one", medianRatio(seconds[1], seconds[2]));
    }

    private static double medianRatio(double[] times, double[] others) {
        return Stopwatch.percentile(
                IntStream.range(0, ROUNDS)
                        .mapToDouble(round -> times[round] / others[round])
                        .toArray(),
                50);
    }

    /** Each thread takes all the commands for one snapshot, and then the next snapshot that is left. */
    private double secondsPerTry(List<Try> tries, int threads) {
        AtomicInteger next = new AtomicInteger();
        long start = System.nanoTime();
        Stream.generate(() -> tryInTurn(tries, next, next.getAndAdd(COMMANDS_PER_SNAPSHOT)))
                .limit(threads)
                .toList()
                .forEach(CompletableFuture::join);
        return (System.nanoTime() - start) / 1e9 / tries.size();
    }

    private CompletableFuture<?> tryInTurn(List<Try> tries, AtomicInteger next, int index) {
        if (index >= tries.size()) {
            return CompletableFuture.completedFuture(true);
        }
        return forks.tryCommand(tries.get(index).from(), tries.get(index).command())
                .thenCompose(attempt -> tryInTurn(
                        tries,
                        next,
                        (index + 1) % COMMANDS_PER_SNAPSHOT != 0 ? index + 1 : next.getAndAdd(COMMANDS_PER_SNAPSHOT)));
    }
}
