package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugSession;
import tadpole.debugger.StopId;

/** Measures questions about turns, in a process of its own, which the benchmark starts. */
final class StoryProbe {
    /** The turns of the script that each question is timed on. As many come first, to have the code compiled. */
    private static final int SAMPLES = 25;

    private static final int TYPED_SAMPLES = 7;

    /** At this pace the run takes a checkpoint every few turns, as it does when an author types. */
    private static final Duration TYPING = Duration.ofMillis(2100);

    private record Question(String title, IntFunction<CompletableFuture<?>> about) {}

    private final Pilot pilot;
    private final List<String> commands;
    private final Table table;

    /** For each turn, from 0, the screen event with the most text. */
    private final List<Integer> passages = new ArrayList<>();

    private StopId prompt;
    private double turnSeconds;

    private StoryProbe(Pilot pilot, List<String> commands, Table table) {
        this.pilot = pilot;
        this.commands = commands;
        this.table = table;
        prompt = pilot.start();
        passages.add(pilot.takeLongestPassage());
    }

    static void measure(Path image, Path script, Table table) throws IOException {
        List<String> commands = Files.readAllLines(script).stream()
                .filter(line -> line.startsWith(">"))
                .map(line -> line.substring(1))
                .toList();
        if (commands.isEmpty()) {
            throw new DebugException(script + ": the script has no commands");
        }
        try (Pilot pilot = new Pilot(image, null)) {
            new StoryProbe(pilot, commands, table).measure();
        }
    }

    private List<Question> questions() {
        DebugSession session = pilot.session;
        return List.of(
                new Question("origin", turn -> session.textOrigins().at(passages.get(turn), 0)),
                new Question("explanation", turn -> session.explanations().explain(turn)),
                new Question("changes", turn -> session.turnDetails().changes(turn)),
                new Question("calls", turn -> session.turnDetails().calls(turn)));
    }

    private void measure() {
        // The first turns run cold, and would make every answer look quick.
        int half = commands.size() / 2;
        commands.subList(0, half).forEach(this::type);
        long start = System.nanoTime();
        commands.subList(half, commands.size()).forEach(this::type);
        turnSeconds = (System.nanoTime() - start) / 1e9 / (commands.size() - half);
        long state = pilot.session.timeline().fingerprint(prompt).join();
        List<Question> answered =
                questions().stream().filter(this::timeOnScript).toList();
        table.check(state == pilot.session.timeline().fingerprint(prompt).join(), "asking changed the run");
        answered.forEach(this::timeOnTypedTurns);
    }

    private void type(String command) {
        pilot.session.sendInput(command);
        prompt = pilot.arrive();
        passages.add(pilot.takeLongestPassage());
    }

    /** Returns false if the game cannot be asked this, as one without a library cannot be explained. */
    private boolean timeOnScript(Question question) {
        List<Integer> turns = new ArrayList<>(
                IntStream.rangeClosed(1, commands.size()).boxed().toList());
        Collections.shuffle(turns, new Random(question.title().hashCode()));
        double[] first = new double[SAMPLES];
        double[] later = new double[SAMPLES];
        try {
            for (int sample = 0; sample < 2 * SAMPLES; sample++) {
                int turn = turns.get(sample % turns.size());
                first[sample % SAMPLES] = secondsFor(question, turn);
                later[sample % SAMPLES] = secondsFor(question, turn);
            }
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof DebugException refusal)) {
                throw e;
            }
            table.line("%s: not measured. %s", question.title(), String.valueOf(refusal.getMessage()));
            return false;
        }
        report(question, "first about a script's turn", first);
        report(question, "later about the same turn", later);
        return true;
    }

    private void timeOnTypedTurns(Question question) {
        double[] seconds = new double[TYPED_SAMPLES];
        for (int sample = 0; sample < TYPED_SAMPLES; sample++) {
            LockSupport.parkNanos(TYPING.toNanos());
            type(commands.get((passages.size() - 1) % commands.size()));
            seconds[sample] = secondsFor(question, passages.size() - 1);
        }
        report(question, "first about a typed turn", seconds);
    }

    private static double secondsFor(Question question, int turn) {
        long start = System.nanoTime();
        question.about().apply(turn).join();
        return (System.nanoTime() - start) / 1e9;
    }

    private void report(Question question, String occasion, double[] seconds) {
        table.ratio(question.title() + ", " + occasion, Stopwatch.percentile(seconds, 50), "a turn", turnSeconds);
    }
}
