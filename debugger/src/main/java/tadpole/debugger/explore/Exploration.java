package tadpole.debugger.explore;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tadpole.debugger.Attempt;
import tadpole.debugger.DebugException;
import tadpole.debugger.Finding;
import tadpole.debugger.PlayTester;
import tadpole.debugger.fork.GameState;
import tadpole.debugger.fork.Rig;
import tadpole.debugger.script.ScriptReader;

/** One search. It goes in rounds: the episodes of each run side by side, and what they learn is then merged in order. */
final class Exploration {
    private static final int TRIES_PER_EPISODE = 40;

    /** Enough that no core waits long for the last of a round. Up to half as many cores, their number changes nothing. */
    private static final int LEAST_EPISODES = 8;

    /** Each holds its turns' states until its round is over. */
    private static final int TESTS_PER_ROUND = 3;

    private static final int MOST_FAILED_JOBS = 100;
    private static final long MOST_BYTES = 512L << 20;

    /** The search leaves a twelfth of its time, and at most this much, for the last scripts. */
    private static final Duration MOST_RESERVE = Duration.ofSeconds(5);

    private record Result(Scout scout, List<Strategy.Kept> kept) {}

    private final Supplier<Rig> rigs;
    private final PlayTester.Plan plan;
    private final PlayTester.Listener listener;
    private final BooleanSupplier isStopped;
    private final BooleanSupplier isCancelled;
    private final long began = System.nanoTime();
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final Knowledge knowledge = new Knowledge();
    private final Set<String> notes = new LinkedHashSet<>();
    private final SplittableRandom random;
    private final Groundwork groundwork;
    private final Checks checks;
    private long tries;
    private int failedJobs;

    /** A search that {@code isStopped} still reports, and one that {@code isCancelled} does not. */
    Exploration(
            Supplier<Rig> rigs,
            PlayTester.Plan plan,
            PlayTester.Listener listener,
            BooleanSupplier isStopped,
            BooleanSupplier isCancelled) {
        this.rigs = rigs;
        this.plan = plan;
        this.listener = listener;
        this.isStopped = isStopped;
        this.isCancelled = isCancelled;
        random = new SplittableRandom(plan.seed());
        groundwork = layGroundwork();
        checks = new Checks(groundwork);
    }

    /** The opening is played twice, since the lines to trap in it are not known until it has been. */
    private Groundwork layGroundwork() {
        Rig rig = rigs.get();
        Attempt opening = rig.open(plan.seed(), isCancelled);
        if (!(opening.after() instanceof GameState state)) {
            throw new DebugException("The game never comes to its first prompt. " + opening.explanation());
        }
        return rig.read(state, tools -> tools.vm().look(() -> new Groundwork(Tester.View.of(tools))));
    }

    PlayTester.Report run() {
        try (Testers testers = new Testers(cores, this::newTester)) {
            Tester tester = newTester();
            Turn opening = tester.open(plan.seed());
            knowledge.lines.or(tester.lines().reached());
            Docket docket = new Docket(testers, opening, plan.dismissed(), this::found, this::isLate);
            Standing start = opening.after();
            if (start != null) {
                search(testers, tester, opening, start, docket);
            } else if (opening.failure() != null) {
                docket.add(opening.failure(), Route.OPENING, List.of(), Docket.seenAgain(opening.failure(), checks));
            } else {
                throw new DebugException("The game never asks for a command, so there is nothing to try.");
            }
            List<Finding> findings = resultsOf(docket.verdicts()).stream()
                    .flatMap(Optional::stream)
                    .sorted(Docket.ORDER)
                    .toList();
            return new PlayTester.Report(
                    progress(),
                    findings,
                    docket.dismissed(),
                    Stream.concat(groundwork.notes.stream(), notes.stream()).toList());
        }
    }

    private Tester newTester() {
        return new Tester(rigs, groundwork, isCancelled);
    }

    private void search(Testers testers, Tester first, Turn opening, Standing start, Docket docket) {
        Node root = new Node(start, Route.OPENING, Set.of());
        Roads roads = new Roads(groundwork, first, start);
        Strategy strategy = plan.isGuided()
                ? new Archive(root, Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4))
                : new RandomWalks(root);
        Scout scout = new Scout(groundwork, roads, checks, first, knowledge.draft(), this::isOver);
        scout.note(null, Route.OPENING, opening);

        merge(new Result(scout, List.of()), strategy, roads, docket);
        Deque<Strategy.Episode> tests = new ArrayDeque<>(plan.isGuided() ? testsFrom(root) : List.of());
        testers.add(first);
        noteLimits(start);
        progressed();
        while (!isOver() && tries < plan.tries()) {
            List<CompletableFuture<Result>> round = nextRound(tests, strategy).stream()
                    .map(episode -> begin(episode, testers, roads))
                    .toList();
            resultsOf(round).forEach(result -> merge(result, strategy, roads, docket));
            progressed();
        }
        if (!isStopped.getAsBoolean()) {
            Gaps gaps = new Gaps(groundwork, roads, knowledge);
            List<Gaps.Gap> unprinted = testers.submit(tester -> tester.read(start.state(), gaps::unprintedText))
                    .join();
            Stream.of(gaps.unreachedRooms(), gaps.oneWayExits(), unprinted)
                    .flatMap(List::stream)
                    .forEachOrdered(gap -> docket.add(
                            gap.suspect(),
                            gap.route(),
                            roads.shortcutTo(
                                    gap.route().last().room(), knowledge.moves().keySet()),
                            gap.proof()));
        }
    }

    private List<Strategy.Episode> nextRound(Deque<Strategy.Episode> tests, Strategy strategy) {
        if (!tests.isEmpty()) {
            return Stream.generate(tests::remove)
                    .limit(Math.min(tests.size(), TESTS_PER_ROUND))
                    .toList();
        }
        long left = (plan.tries() - tries - 1) / TRIES_PER_EPISODE + 1;
        return Stream.generate(() -> strategy.next(random))
                .limit(Math.min(left, Math.max(LEAST_EPISODES, 2L * cores)))
                .toList();
    }

    /** A job that fails, as for want of memory, is noted and loses nothing else. If many do, there is no going on. */
    private <T> List<T> resultsOf(List<CompletableFuture<T>> jobs) {
        List<T> results = new ArrayList<>();
        for (CompletableFuture<T> job : jobs) {
            try {
                results.add(job.join());
            } catch (CompletionException failed) {
                if (isCancelled.getAsBoolean() || ++failedJobs > MOST_FAILED_JOBS) {
                    throw failed;
                }
                notes.add("Part of the search was lost. "
                        + Objects.requireNonNullElse(failed.getCause(), failed).getMessage());
            }
        }
        return results;
    }

    private List<Strategy.Episode> testsFrom(Node root) {
        List<Strategy.Episode> tests = new ArrayList<>();
        for (Path script : plan.tests()) {
            try {
                tests.add(new TestPlayer(root, ScriptReader.read(script).lines()));
            } catch (DebugException unreadable) {
                notes.add("A test was left out: " + unreadable.getMessage() + ".");
            }
        }
        return tests;
    }

    private void noteLimits(Standing start) {
        if (!checks.readsNouns()) {
            notes.add("Nouns in descriptions were not checked, which takes an English game with an EXAMINE command.");
        }
        if (start.state().world().seed() != plan.seed()) {
            notes.add("The game calls randomize(), so a script whose fault depends on chance may not show it again.");
        }
    }

    private CompletableFuture<Result> begin(Strategy.Episode episode, Testers testers, Roads roads) {
        SplittableRandom own = random.split();
        return testers.submit(tester -> {
            Scout scout = new Scout(groundwork, roads, checks, tester, knowledge.draft(), this::isOver);
            return new Result(scout, episode.play(scout, own, TRIES_PER_EPISODE));
        });
    }

    private void merge(Result result, Strategy strategy, Roads roads, Docket docket) {
        Scout scout = result.scout();
        tries += scout.tries();
        knowledge.absorb(scout.knowledge);
        scout.knowledge.moves().forEach((move, route) -> {
            Command command = route.last().command();
            if (command != null) {
                roads.add(move.from(), new Roads.Way(command, move.to()));
            }
        });
        result.kept().forEach(strategy::keep);
        scout.sightings.stream()
                .filter(this::hasItsOwnCause)
                .forEachOrdered(seen -> docket.add(
                        seen.suspect(),
                        seen.route(),
                        roads.shortcutTo(
                                seen.route().last().room(), knowledge.moves().keySet()),
                        Docket.seenAgain(seen.suspect(), checks)));
    }

    /** Several descriptions in a room may have the same missing word, which one new thing would mend. */
    private boolean hasItsOwnCause(Scout.Sighting seen) {
        boolean isNew = seen.suspect().kind() != Finding.Kind.UNKNOWN_NOUN;
        for (String command : seen.suspect().sequel()) {
            isNew |= knowledge.mark(Keys.of(Keys.of(command), seen.room()));
        }
        return isNew;
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    private boolean isOver() {
        Duration reserve = Collections.min(List.of(plan.time().dividedBy(12), MOST_RESERVE));
        return isStopped.getAsBoolean() || elapsed().compareTo(plan.time().minus(reserve)) > 0;
    }

    private boolean isLate() {
        return isStopped.getAsBoolean() || elapsed().compareTo(plan.time()) > 0;
    }

    private PlayTester.Progress progress() {
        int rooms = (int) groundwork.rooms.stream()
                .filter(knowledge.arrivals()::containsKey)
                .count();
        return new PlayTester.Progress(
                elapsed(),
                tries,
                rooms,
                groundwork.rooms.size(),
                knowledge.lines.cardinality(),
                groundwork.code.lineCount());
    }

    private synchronized void progressed() {
        listener.progressed(progress());
    }

    private synchronized void found(Finding finding) {
        listener.found(finding);
    }
}
