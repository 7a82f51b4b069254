package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.object.Lineage;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.host.Host;
import tadpole.vm.runtime.intrinsics.reflection.DynamicFunction;

/**
 * Forks at random prompts, into other VMs on other threads, have the text and state of one run that plays straight through
 * on real files. Some of the prompts are inside a DynamicFunc, an operator, or an intrinsic that calls back.
 */
class ForkPropertyTest {
    private static final List<String> WORDS = List.of(
            "litter litter litter census census conjure scribble stir stir consult repeat undo undo save restore restart"
                    .split(" "));
    private static final int TURNS = 70;
    private static final int LONGEST_FORK = 6;

    private static Path image;

    /** What the straight run showed in answer to each word, and its state at the prompt before each and after the last. */
    private final List<String> texts = new ArrayList<>();

    private final List<Long> states = new ArrayList<>();

    private record Fork(int start, int end, CompletableFuture<Attempt> attempt) {}

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        image = ForkingGame.build(folder);
    }

    private static DebugFixture open(Path folder, long seed) throws IOException {
        Launch.Display display = seed % 2 == 0 ? Launch.Display.HTML : Launch.Display.STREAM;
        return ForkingGame.open(Launch.of(image)
                .inFolder(Files.createDirectory(folder))
                .withUnseeded(true)
                .withDisplay(display));
    }

    private static List<String> words(Random random) {
        return Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
                .limit(TURNS)
                .toList();
    }

    private void playStraight(DebugFixture game, List<String> words, IntConsumer atPrompt) {
        game.session.start(false);
        game.outputAtPrompt();
        for (int turn = 0; turn < words.size(); turn++) {
            states.add(game.fingerprint());
            atPrompt.accept(turn);
            texts.add(game.typeToPrompt(words.get(turn)));
        }
        states.add(game.fingerprint());
    }

    private static Fork fork(Forks forks, Snapshot from, List<String> words, int start, Random random) {
        int end = Math.min(words.size(), start + 1 + random.nextInt(LONGEST_FORK));
        return new Fork(start, end, forks.tryInputs(from, words.subList(start, end)));
    }

    private Snapshot check(Forks forks, List<String> words, Fork fork) {
        Attempt attempt = fork.attempt().join();
        var expected = new StringBuilder(texts.get(fork.start()));
        for (int turn = fork.start() + 1; turn < fork.end(); turn++) {
            expected.append(words.get(turn)).append(texts.get(turn));
        }
        assertThat(attempt.errors()).isEmpty();
        assertThat(attempt.text())
                .as("turns %d to %d", fork.start(), fork.end())
                .isEqualToIgnoringWhitespace(expected.toString());
        assertThat(forks.fingerprint(attempt.after()).join())
                .as("the state after turn %d", fork.end())
                .isEqualTo(states.get(fork.end()));
        return attempt.after();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void forksOfARunThatGoesOnMeanwhile(long seed, @TempDir Path folder) throws IOException {
        var random = new Random(seed);
        List<String> words = words(random);
        try (var game = open(folder.resolve("run"), seed)) {
            Forks forks = game.session.forks();
            List<Fork> begun = new ArrayList<>();
            playStraight(game, words, turn -> {
                if (random.nextInt(3) == 0) {
                    begun.add(fork(
                            forks,
                            game.session.timeline().snapshot(game.where()).join(),
                            words,
                            turn,
                            random));
                }
            });

            assertThat(begun).hasSizeGreaterThan(10).allSatisfy(fork -> check(forks, words, fork));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 5, 6})
    void forksOfForksAmongOthersThatGoAstray(long seed, @TempDir Path folder) throws IOException {
        var random = new Random(seed);
        List<String> words = words(random);
        try (var straight = open(folder.resolve("run"), seed);
                var game = open(folder.resolve("forks"), seed)) {
            playStraight(straight, words, turn -> {});
            Forks forks = game.session.forks();
            NavigableMap<Integer, Snapshot> snapshots =
                    new TreeMap<>(Map.of(0, forks.opening().join().after()));
            while (snapshots.lastKey() < TURNS) {
                int earlier = snapshots.floorKey(random.nextInt(snapshots.lastKey() + 1));
                Fork astray = fork(forks, snapshots.get(earlier), words(random), 0, random);
                Fork again = fork(forks, snapshots.get(earlier), words, earlier, random);
                Fork onward = fork(forks, snapshots.lastEntry().getValue(), words, snapshots.lastKey(), random);

                assertThat(astray.attempt().join().outcome()).isEqualTo(Attempt.Outcome.PROMPT);
                snapshots.put(again.end(), check(forks, words, again));
                snapshots.put(onward.end(), check(forks, words, onward));
            }
            assertThat(folder.resolve("forks")).isEmptyDirectory();
        }
    }

    /** Threads share snapshots without locks, and a snapshot that held a VM would keep all its memory too. */
    @Test
    void aSnapshotHoldsNothingOfAnyVmAndNoForkChangesIt(@TempDir Path folder) throws IOException {
        try (var game = open(folder.resolve("forks"), 0)) {
            Forks forks = game.session.forks();
            Snapshot start = forks.opening().join().after();
            for (String last : List.of("conjure", "consult", "repeat")) {
                List<String> history = List.of("litter", "stir", "conjure", "a", "scribble", "stumble", "litter", last);
                Snapshot snapshot = forks.tryInputs(start, history).join().after();
                var before = new ObjectGraph(snapshot);

                assertThat(before.classes())
                        .contains(VectorObject.class, DynamicFunction.class)
                        .noneMatch(type -> Stream.of(
                                        Vm.class,
                                        Heap.class,
                                        Host.class,
                                        CallStack.class,
                                        TadsObject.class,
                                        Lineage.class)
                                .anyMatch(ofAVm -> ofAVm.isAssignableFrom(type)));

                // The VM that made the snapshot may append to a vector, beyond the part of the array that the snapshot
                // reads.
                forks.fingerprint(start).join();
                Stream.of(1, 2, 3)
                        .map(seed -> forks.tryInputs(
                                snapshot, words(new Random(seed)).subList(0, 20)))
                        .toList()
                        .forEach(CompletableFuture::join);
                assertThat(new ObjectGraph(snapshot).checksum()).isEqualTo(before.checksum());
            }
        }
    }
}
