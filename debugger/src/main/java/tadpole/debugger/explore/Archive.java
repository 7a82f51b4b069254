package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.debugger.story.Repertoire;

/** The states that the guided search has kept, within a budget of memory, and its choice of where to go on from. */
final class Archive implements Strategy {
    private static final int DRAWS = 8;

    private static final class Entry {
        final Kept kept;
        int episodes;

        Entry(Kept kept) {
            this.kept = kept;
        }

        double worth() {
            return (1.0 + kept.promise()) / (1 + episodes * episodes);
        }
    }

    /** A room's state with the most progress. */
    private static final class Place {
        Entry best;
        int episodes;

        Place(Entry best) {
            this.best = best;
        }
    }

    private final Node opening;
    private final long mostBytes;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Long, Place> places = new LinkedHashMap<>();
    private long bytes;

    Archive(Node opening, long mostBytes) {
        this.opening = opening;
        this.mostBytes = mostBytes;
        keep(new Kept(opening, 0, 0));
    }

    @Override
    public Episode next(RandomGenerator random) {
        int draw = random.nextInt(100);
        Node start = draw < 3
                ? opening
                : take(draw < 55 ? bestOfSomeRoom(random) : promising(random, draw < 90 ? DRAWS : 1));
        return (scout, ownRandom, mostTries) -> new Expedition(scout, ownRandom, start).play(mostTries);
    }

    private static Node take(Entry entry) {
        entry.episodes++;
        return entry.kept.node();
    }

    /** Leans to the rooms that have had the fewest episodes. */
    private Entry bestOfSomeRoom(RandomGenerator random) {
        List<Place> all = List.copyOf(places.values());
        Place first = all.get(random.nextInt(all.size()));
        Place second = all.get(random.nextInt(all.size()));
        Place place = second.episodes < first.episodes ? second : first;
        place.episodes++;
        return place.best;
    }

    private Entry promising(RandomGenerator random, int draws) {
        return Stream.generate(() -> entries.get(random.nextInt(entries.size())))
                .limit(draws)
                .max(Comparator.comparingDouble(Entry::worth)
                        .thenComparingInt(entry -> entry.kept.node().progress()))
                .orElseThrow();
    }

    @Override
    public void keep(Kept kept) {
        Entry entry = new Entry(kept);
        entries.add(entry);
        bytes += kept.bytes();
        Node node = kept.node();
        if (node.standing().prompt() == Repertoire.Prompt.COMMAND || places.isEmpty()) {
            Place place = places.computeIfAbsent(node.standing().room(), room -> new Place(entry));
            if (node.progress() > place.best.kept.node().progress()) {
                place.best = entry;
            }
        }
        if (bytes > mostBytes) {
            thinOut();
        }
    }

    /** Drops the least worthy states until a quarter of the budget is free. The best of each room go last. */
    private void thinOut() {
        Set<Entry> best = places.values().stream().map(place -> place.best).collect(Collectors.toSet());
        entries.sort(Comparator.<Entry, Boolean>comparing(best::contains)
                .thenComparingDouble(Entry::worth)
                .thenComparingInt(entry -> entry.kept.node().progress())
                .reversed());
        while (bytes > mostBytes / 4 * 3 && entries.size() > 1) {
            Entry dropped = entries.remove(entries.size() - 1);
            bytes -= dropped.kept.bytes();
            if (best.contains(dropped)) {
                places.values().removeIf(place -> place.best.equals(dropped));
            }
        }
    }
}
