package tadpole.debugger.atlas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Attempt;
import tadpole.debugger.DebugException;
import tadpole.debugger.InputKind;
import tadpole.debugger.Snapshot;
import tadpole.debugger.fork.ForkService;
import tadpole.debugger.story.Exit;

/**
 * Walks to a room on forks, trying first the exits that the map says are nearest to it. Each step is really played, so a
 * locked door, or an exit that leads elsewhere, only sends it another way.
 */
final class RouteFinder {
    private static final int MOST_STEPS = 1000;
    private static final int MOST_KEYS = 50;

    /** A state that some inputs lead to. */
    private record Walk(Snapshot state, List<String> inputs, int commands) {}

    /** A command to try, and the fewest that the whole route could then have. */
    private record Step(Walk from, String command, int estimate, int order) {}

    /** An exit, with the commands that may take it. */
    private record Way(List<String> destinations, List<String> commands) {}

    /** Where a walk has ended. */
    private record Arrival(@Nullable String room, List<Way> ways) {}

    private final ForkService forks;
    private final String goal;
    private final CompletableFuture<List<String>> route = new CompletableFuture<>();
    private final Set<String> visited = new HashSet<>();
    private final PriorityQueue<Step> steps = new PriorityQueue<>(Comparator.comparingInt(Step::estimate)
            .thenComparingInt(step -> -step.from().commands())
            .thenComparingInt(Step::order));
    private Map<String, Integer> distances = Map.of();
    private boolean isOnMap;
    private int planned;
    private int tried;

    RouteFinder(ForkService forks, String goal) {
        this.forks = forks;
        this.goal = goal;
    }

    /** One fork works at a time, and each hands on to the next, so that no thread waits and the fields need no lock. */
    CompletableFuture<List<String>> from(Snapshot start) {
        then(forks.read(start, tools -> distancesToGoal(Reading.of(tools))), found -> {
            distances = found;
            pressKeys(new Walk(start, List.of(), 0), 0);
        });
        return route;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Every failure goes to the route.
    private <T> void then(CompletableFuture<T> work, Consumer<T> next) {
        work.thenAccept(next).whenComplete((done, failure) -> {
            if (failure != null) {
                route.completeExceptionally(failure);
            }
        });
    }

    private Map<String, Integer> distancesToGoal(Reading reading) {
        Map<String, List<String>> waysIn = new HashMap<>();
        for (var room : new MapReader(reading).read(null, List.of()).rooms()) {
            room.exits().stream().flatMap(exit -> exit.destinations()).forEach(to -> waysIn.computeIfAbsent(
                            to, first -> new ArrayList<>())
                    .add(room.id()));
        }
        Map<String, Integer> found = new HashMap<>(Map.of(goal, 0));
        for (Deque<String> queue = new ArrayDeque<>(List.of(goal)); !queue.isEmpty(); ) {
            String room = queue.remove();
            for (String before : waysIn.getOrDefault(room, List.of())) {
                if (found.putIfAbsent(before, found.getOrDefault(room, 0) + 1) == null) {
                    queue.add(before);
                }
            }
        }
        return found;
    }

    private void pressKeys(Walk walk, int pressed) {
        if (walk.state().awaits() == InputKind.LINE) {
            then(forks.read(walk.state(), tools -> arrivalIn(Reading.of(tools))), arrival -> arrive(walk, arrival));
        } else if (pressed < MOST_KEYS) {
            type(walk, " ", walk.commands(), pressed + 1);
        } else {
            takeNextStep();
        }
    }

    private void type(Walk from, String input, int commands, int pressed) {
        then(forks.tryInputs(from.state(), List.of(input)), attempt -> {
            if (attempt.outcome() == Attempt.Outcome.PROMPT) {
                List<String> inputs =
                        Stream.concat(from.inputs().stream(), Stream.of(input)).toList();
                pressKeys(new Walk(Objects.requireNonNull(attempt.after()), inputs, commands), pressed);
            } else {
                takeNextStep();
            }
        });
    }

    private Arrival arrivalIn(Reading reading) {
        return reading.look(() -> {
            long room = reading.world().roomOf(reading.world().player());
            String id = reading.idOf(room);
            List<Exit> exits = id == null || visited.contains(id)
                    ? List.of()
                    : reading.world().exitsOf(room);
            return new Arrival(
                    id,
                    exits.stream()
                            .filter(exit -> !exit.isAlias() && !exit.isRefusal())
                            .map(exit -> new Way(
                                    Stream.concat(Stream.of(exit.destination()), exit.alternatives().stream())
                                            .flatMap(to -> Stream.ofNullable(reading.idOf(to)))
                                            .toList(),
                                    reading.world().commandsFor(exit)))
                            .toList());
        });
    }

    private void arrive(Walk walk, Arrival arrival) {
        String room = arrival.room();
        if (goal.equals(room)) {
            route.complete(walk.inputs());
            return;
        }
        if (room != null && visited.add(room)) {
            isOnMap |= distances.containsKey(room);
            for (Way way : arrival.ways()) {
                // An exit that seems to lead away, or whose end is unknown, is still worth a try when all else has
                // failed.
                int left = way.destinations().stream()
                        .mapToInt(to -> distances.getOrDefault(to, MOST_STEPS))
                        .min()
                        .orElse(MOST_STEPS);
                way.commands()
                        .forEach(command -> steps.add(new Step(walk, command, walk.commands() + left, planned++)));
            }
        }
        takeNextStep();
    }

    private void takeNextStep() {
        Step step = steps.poll();
        if (step == null || ++tried > MOST_STEPS) {
            route.completeExceptionally(new DebugException(
                    isOnMap
                            ? "Walking does not get the player there: something on the way, such as a locked door, stops it."
                            : "No exits lead there from where the player is."));
        } else if (!route.isDone()) {
            type(step.from(), step.command(), step.from().commands() + 1, 0);
        }
    }
}
