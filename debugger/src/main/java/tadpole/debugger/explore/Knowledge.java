package tadpole.debugger.explore;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the search has learnt so far. The episodes of a round each add to a draft of their own, and the drafts are merged in
 * order once all have ended. So what an episode does depends on the seed, and not on how its thread was scheduled.
 */
final class Knowledge {
    /** Counts are kept by hash alone, in so many bytes. A collision only makes a command seem tried. */
    private static final int COUNTERS = 1 << 24;

    /** A cell that about this many commands have changed is changed by time, and not by them. */
    private static final int RESTLESS = 16;

    /** A command that has brought the story on, with the room that it did so in. */
    record Advance(Command command, long room, List<WorldState.Fact> gains) {}

    /** That the player has gone from one room straight to another. */
    record Move(long from, long to) {}

    private final @Nullable Knowledge base;
    private final byte[] counters;
    private final Map<Long, Integer> counts = new HashMap<>();
    private final Set<WorldState.Fact> facts = new HashSet<>();
    private final Map<Long, Long> causes = new HashMap<>();
    private final Map<Long, Advance> advances = new LinkedHashMap<>();
    private final Map<Long, Integer> bestProgress = new HashMap<>();
    private final Map<Long, Route> arrivals = new LinkedHashMap<>();
    private final Map<Move, Route> moves = new LinkedHashMap<>();
    private final Set<Long> marks = new HashSet<>();
    final BitSet lines = new BitSet();
    final BitSet passages = new BitSet();

    Knowledge() {
        base = null;
        counters = new byte[COUNTERS];
    }

    private Knowledge(Knowledge base) {
        this.base = base;
        counters = base.counters;
        lines.or(base.lines);
        passages.or(base.passages);
    }

    Knowledge draft() {
        return new Knowledge(this);
    }

    void absorb(Knowledge draft) {
        draft.counts.forEach(
                (key, count) -> counters[slotOf(key)] = (byte) Math.min(Byte.MAX_VALUE, counters[slotOf(key)] + count));
        facts.addAll(draft.facts);
        draft.causes.forEach((cell, commands) -> causes.merge(cell, commands, (a, b) -> a | b));
        advances.putAll(draft.advances);
        draft.bestProgress.forEach(this::noteProgress);
        draft.arrivals.forEach(this::noteArrival);
        draft.moves.forEach(this::noteMove);
        marks.addAll(draft.marks);
        lines.or(draft.lines);
        passages.or(draft.passages);
    }

    private static int slotOf(long key) {
        return (int) key & (COUNTERS - 1);
    }

    int countOf(long key) {
        return counters[slotOf(key)] + counts.getOrDefault(key, 0);
    }

    void count(long key) {
        counts.merge(key, 1, Integer::sum);
    }

    boolean isMarked(long key) {
        return marks.contains(key) || (base != null && base.isMarked(key));
    }

    /** Returns whether it is the first time. Unlike a count, this is exact. */
    boolean mark(long key) {
        return !isMarked(key) && marks.add(key);
    }

    boolean hasFact(WorldState.Fact fact) {
        return facts.contains(fact) || (base != null && base.hasFact(fact));
    }

    /** Returns whether it has never been so before. */
    boolean noteFact(WorldState.Fact fact) {
        return !hasFact(fact) && facts.add(fact);
    }

    void noteCause(long cell, long command) {
        causes.merge(cell, 1L << command, (a, b) -> a | b);
    }

    void noteRestless(long cell) {
        causes.put(cell, -1L);
    }

    boolean isRestless(long cell) {
        long commands = causes.getOrDefault(cell, 0L) | (base == null ? 0 : base.causes.getOrDefault(cell, 0L));
        return Long.bitCount(commands) >= RESTLESS;
    }

    void noteAdvance(Advance advance) {
        long key = Keys.of(advance.command().key(), advance.gains().get(0).hashCode());
        if (base == null || !base.advances.containsKey(key)) {
            advances.putIfAbsent(key, advance);
        }
    }

    Stream<Advance> advances() {
        return Stream.concat(base == null ? Stream.of() : base.advances(), advances.values().stream());
    }

    /** The most progress with which the player has been in a room; -1 if never. */
    int bestProgressIn(long room) {
        return Math.max(bestProgress.getOrDefault(room, -1), base == null ? -1 : base.bestProgressIn(room));
    }

    void noteProgress(long room, int progress) {
        bestProgress.merge(room, progress, Math::max);
    }

    void noteArrival(long room, Route route) {
        arrivals.merge(room, route, Knowledge::shorter);
    }

    void noteMove(Move move, Route route) {
        moves.merge(move, route, Knowledge::shorter);
    }

    private static Route shorter(Route known, Route other) {
        return other.length() < known.length() ? other : known;
    }

    /** The shortest route to each room that has been reached. Only of the merged knowledge, and likewise {@link #moves}. */
    Map<Long, Route> arrivals() {
        return arrivals;
    }

    /** For each move, the shortest route that ends with it. */
    Map<Move, Route> moves() {
        return moves;
    }
}
