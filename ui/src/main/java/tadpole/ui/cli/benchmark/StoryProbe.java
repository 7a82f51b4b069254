package tadpole.ui.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tadpole.debugger.Conditions;
import tadpole.debugger.DebugException;
import tadpole.debugger.Launch;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.StopId;
import tadpole.debugger.TextOrigins;

/** Measures questions about turns, in a process of its own, which the benchmark starts. */
final class StoryProbe {
    /** Played before the process's first questions. */
    private static final int OPENING_TURNS = 10;

    /** The turns of the script that each question is timed on. */
    private static final int SAMPLES = 60;

    private static final int TYPED_SAMPLES = 10;

    /** At this pace the run takes a checkpoint every few turns, as it does when an author types. */
    private static final Duration TYPING = Duration.ofMillis(2100);

    private record Question(String title, IntFunction<CompletableFuture<?>> about) {}

    /** By its first letter. */
    private record Word(int event, int letter) {}

    private final Pilot pilot;
    private final List<String> commands;
    private final Table table;
    private final Random random = new Random(1);

    /** For each turn, from 0, what it showed. */
    private final List<SortedMap<Integer, ScreenEvent>> replies = new ArrayList<>();

    private final Question origin = new Question("origin", this::originOfAnyWord);
    private final Question explanation;
    private StopId prompt;
    private double turnSeconds;

    private StoryProbe(Pilot pilot, List<String> commands, Table table) {
        this.pilot = pilot;
        this.commands = commands;
        this.table = table;
        explanation =
                new Question("explanation", turn -> pilot.session.explanations().explain(turn));
        prompt = pilot.start();
        replies.add(pilot.reply());
    }

    static void measure(Path image, Path script, Table table) throws IOException {
        List<String> commands = Files.readAllLines(script).stream()
                .filter(line -> line.startsWith(">"))
                .map(line -> line.substring(1))
                .toList();
        if (commands.isEmpty()) {
            throw new DebugException(script + ": the script has no commands");
        }
        // As the workbench launches it.
        try (Pilot pilot = new Pilot(Launch.of(image)
                .withDisplay(Launch.Display.HTML)
                .withConditions(Conditions.of(Conditions.Player.HTML, Conditions.FIRST_SEED)))) {
            new StoryProbe(pilot, commands, table).measure();
        }
    }

    private void measure() {
        List<Question> targets = timeCold();
        // The first turns run cold, and would make every answer look quick.
        play(commands.size() / 2);
        turnSeconds = play(commands.size() - commands.size() / 2);
        table.line("An ordinary turn takes %.2f ms once warm, and is the unit below.", turnSeconds * 1000);

        long state = pilot.session.timeline().fingerprint(prompt).join();
        timeEveryWord();
        targets.forEach(this::timeOnScript);
        timeOnScript(new Question("changes", turn -> pilot.session.turnDetails().changes(turn)));
        timeOnScript(new Question("calls", turn -> pilot.session.turnDetails().calls(turn)));
        table.check(state == pilot.session.timeline().fingerprint(prompt).join(), "asking changed the run");
        targets.forEach(this::timeOnTypedTurns);
    }

    /** Returns the questions that were answered: a game without a library cannot be explained. */
    private List<Question> timeCold() {
        double earlyTurn = play(OPENING_TURNS);
        List<Question> answered = new ArrayList<>();
        for (Question question : List.of(origin, explanation)) {
            try {
                double seconds = secondsFor(question, OPENING_TURNS);
                table.ratio(question.title() + ", the process's first", seconds, "an early turn", earlyTurn);
                answered.add(question);
            } catch (CompletionException e) {
                if (!(e.getCause() instanceof DebugException refusal)) {
                    throw e;
                }
                table.line("%s: not measured. %s", question.title(), String.valueOf(refusal.getMessage()));
            }
        }
        return answered;
    }

    /** Goes on with the script, round again if need be, and returns the seconds that a turn took on average. */
    private double play(int turns) {
        long nanos = 0;
        for (int i = 0; i < turns; i++) {
            long start = System.nanoTime();
            pilot.session.sendInput(commands.get((replies.size() - 1) % commands.size()));
            prompt = pilot.arrive();
            nanos += System.nanoTime() - start;
            replies.add(pilot.reply());
        }
        return nanos / 1e9 / Math.max(1, turns);
    }

    /** In no order, so that one question does not prepare the way for the next. */
    private int[] someTurns() {
        return random.ints(SAMPLES, 1, replies.size()).toArray();
    }

    private void timeOnScript(Question question) {
        report(
                question.title() + ", any turn of the script",
                IntStream.of(someTurns()).mapToDouble(turn -> secondsFor(question, turn)));
    }

    /** A turn's hardest word is mostly a name, or a string that was stored long before. */
    private void timeEveryWord() {
        report(
                "origin, the slowest word of a turn",
                IntStream.of(someTurns()).mapToDouble(turn -> wordsOf(turn).stream()
                        .mapToDouble(word -> secondsFor(() -> originOf(word)))
                        .max()
                        .orElse(0)));
    }

    private void timeOnTypedTurns(Question question) {
        report(
                question.title() + ", a turn just typed",
                IntStream.range(0, TYPED_SAMPLES).mapToDouble(sample -> {
                    LockSupport.parkNanos(TYPING.toNanos());
                    play(1);
                    return secondsFor(question, replies.size() - 1);
                }));
    }

    private CompletableFuture<?> originOfAnyWord(int turn) {
        List<Word> words = wordsOf(turn);
        // A turn that showed nothing is passed over for the one before.
        return words.isEmpty() && turn > 0
                ? originOfAnyWord(turn - 1)
                : originOf(words.isEmpty() ? new Word(0, 0) : words.get(random.nextInt(words.size())));
    }

    private CompletableFuture<?> originOf(Word word) {
        return pilot.session.textOrigins().at(word.event(), word.letter());
    }

    private List<Word> wordsOf(int turn) {
        List<Word> words = new ArrayList<>();
        replies.get(turn).forEach((event, content) -> {
            String text = content.plainText();
            for (int i = 0, letter = 0; i < text.length(); i++) {
                if (TextOrigins.isLetter(text.charAt(i))) {
                    if (i == 0 || !TextOrigins.isLetter(text.charAt(i - 1))) {
                        words.add(new Word(event, letter));
                    }
                    letter++;
                }
            }
        });
        return words;
    }

    private static double secondsFor(Question question, int turn) {
        return secondsFor(() -> question.about().apply(turn));
    }

    private static double secondsFor(Supplier<CompletableFuture<?>> answer) {
        long start = System.nanoTime();
        answer.get().join();
        return (System.nanoTime() - start) / 1e9;
    }

    private void report(String label, DoubleStream times) {
        double[] seconds = times.toArray();
        double worst = Stopwatch.percentile(seconds, 100);
        table.line(
                "%-40s median %5.1f turns, 90%% within %5.1f, worst %5.1f (%.0f ms)",
                label,
                Stopwatch.percentile(seconds, 50) / turnSeconds,
                Stopwatch.percentile(seconds, 90) / turnSeconds,
                worst / turnSeconds,
                worst * 1000);
    }
}
