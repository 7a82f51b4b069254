package tadpole.debugger.origin;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.InputKind;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.moment.Site;
import tadpole.debugger.replay.ReplayObserver;
import tadpole.debugger.replay.Replayer;
import tadpole.debugger.timeline.Bookmark;
import tadpole.vm.runtime.core.Checkpoint;
import tadpole.vm.runtime.core.heap.HeapObject;

/** Traces turns, and finds the turn in which something was made or stored. It remembers what the run still bears out. */
final class Past {
    private static final int MOST_TRACES = 12;
    private static final int MOST_FINDINGS = 1_000;

    /** Enough to pass over a few turns that changed another element, or took a change back. */
    private static final int MOST_WRITES = 8;

    /** The turns in which an object has been watched, and by property those that set it. Property 0 is any other change. */
    private record Writes(BitSet searched, Map<Integer, BitSet> byProperty) {
        BitSet of(int property) {
            return byProperty.computeIfAbsent(property, unused -> new BitSet());
        }
    }

    private final Replayer replayer;
    private final Map<Integer, Trace> traces = new LinkedHashMap<>();

    /** By turn, the least serial of what it may have made. */
    private final NavigableMap<Integer, Long> firstSerials = new TreeMap<>();

    /** By the object's serial. */
    private final Map<Long, Writes> writes = new HashMap<>();

    /** The latest trace of the latest turn, which vouches for all that is remembered. */
    private @Nullable Trace furthest;

    Past(Replayer replayer) {
        this.replayer = replayer;
    }

    /** The trace of the turn that showed an event. Each question begins here. */
    Trace showing(int event) {
        if (furthest != null && !isCurrent(furthest)) {
            furthest = null;
            traces.values().removeIf(trace -> !isCurrent(trace));
            firstSerials.clear();
            writes.clear();
        }
        Trace found = traces.values().stream()
                .filter(trace -> trace.printed().containsKey(event))
                .findFirst()
                .orElseGet(() -> {
                    int turn = replayer.turnOf(event);
                    Trace known = traces.get(turn);
                    return known != null && known.lastEvent() >= event
                            ? known
                            : trace(turn, turn == 0 && !replayer.turns().isEmpty());
                });
        if (furthest == null || furthest.lastEvent() < found.lastEvent()) {
            furthest = traces.values().stream()
                    .max(Comparator.comparingInt(Trace::lastEvent))
                    .orElse(found);
        }
        return found;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isCurrent(Trace trace) {
        return trace.identity() != null && trace.identity() == replayer.run().identityOf(trace.lastEvent());
    }

    /** The trace of a turn that is over, with its leavings. */
    Trace ofEarlier(int turn) {
        Trace known = traces.get(turn);
        return known != null && known.leavings() != null ? known : trace(turn, true);
    }

    private Trace trace(int turn, boolean withLeavings) {
        Trace trace = Tracer.trace(replayer, turn, withLeavings);
        traces.remove(turn);
        traces.put(turn, trace);
        if (traces.size() > MOST_TRACES) {
            // The opening takes by far the longest to trace, and is needed most often.
            traces.keySet().stream().filter(number -> number != 0).findFirst().ifPresent(traces::remove);
        }
        return trace;
    }

    /** The turn before {@code later} that made an object. Most text is made in the opening, or else has just been. */
    int maker(long serial, int later) {
        HeapObject object = replayer.tools().vm().heap().withId((int) serial);
        if (object != null && object.isRoot()) {
            return 0;
        }
        int low = 0;
        int high = later;
        if (high > 1 && firstSerial(1) <= serial) {
            low = 1;
            for (int step = 1; high - low > 1; step *= 2) {
                int probe = Math.max(high - step, (low + high) >>> 1);
                if (firstSerial(probe) <= serial) {
                    low = probe;
                } else {
                    high = probe;
                }
                step = Math.min(step, later);
            }
        }
        return low;
    }

    private long firstSerial(int turn) {
        if (!firstSerials.containsKey(turn)) {
            replayer.visit(replayer.play(turn, new ReplayObserver() {}).before());
            firstSerials.put(turn, replayer.tools().vm().heap().nextSerial());
        }
        return Objects.requireNonNull(firstSerials.get(turn));
    }

    /** The last turns, after the opening and before a traced one, that may have changed a slot. The latest comes first. */
    List<Integer> writers(Place.Slot slot, Trace reader) {
        int later = reader.turn();
        int floor = Math.max(1, maker(slot.holder(), later));
        if (writes.size() >= MOST_FINDINGS) {
            writes.clear();
        }
        Writes known = writes.computeIfAbsent(slot.holder(), unused -> new Writes(new BitSet(), new HashMap<>()));
        BitSet searched = known.searched();
        BitSet written = known.of(slot.property());
        Checkpoint state = reader.before();
        for (int turn = later, length = 4; ; length = Math.min(4 * length, later)) {
            searched.set(untouchedSince(slot, state, turn, floor), turn);
            int end = Math.max(floor, searched.previousClearBit(later - 1) + 1);
            if (end == floor || written.previousSetBit(later - 1) >= end) {
                return IntStream.iterate(
                                written.previousSetBit(later - 1),
                                writer -> writer >= end,
                                writer -> written.previousSetBit(writer - 1))
                        .limit(MOST_WRITES)
                        .boxed()
                        .toList();
            }
            turn = Math.max(Math.max(floor, end - length), searched.previousSetBit(end - 1) + 1);
            state = replayer.play(turn, end - 1, new WriteWatcher(slot.objectId(), known, turn))
                    .before();
            searched.set(turn, end);
        }
    }

    /**
     * A turn from which on a slot's object was left alone, up to the state at the beginning of {@code turn}. The run's
     * checkpoints tell this without a replay, and most of a library's words lie in objects that no turn changes.
     */
    private int untouchedSince(Place.Slot slot, Checkpoint state, int turn, int floor) {
        int since = turn;
        for (int back = 0, probe = turn; since > floor && probe > floor; back = 2 * back + 1) {
            probe = Math.max(floor, turn - back);
            Bookmark earlier = replayer.run().excerpt(probe, probe).start();
            if (!state.sharesObjectWith(earlier.state(), slot.objectId())) {
                break;
            }
            since = Math.min(probe, replayer.turnOf(earlier.events() - 1) + 1);
        }
        return since;
    }

    private static final class WriteWatcher implements ReplayObserver {
        private final int objectId;
        private final Writes writes;
        private int turn;

        WriteWatcher(int objectId, Writes writes, int firstTurn) {
            this.objectId = objectId;
            this.writes = writes;
            turn = firstTurn;
        }

        @Override
        public void addWatchedObjects(BitSet ids) {
            ids.set(objectId);
        }

        @Override
        public void shown(int event, ScreenEvent content) {
            if (content instanceof ScreenEvent.Typed typed && typed.kind() == InputKind.LINE) {
                turn++;
            }
        }

        @Override
        public void visit(Moment now, Site site) {
            // Undo changes an object too, but brings back only what an assignment stored.
            if (site.watchedObject() == objectId) {
                writes.of(site.kind() == Site.Kind.PROPERTY_SET ? site.property() : 0)
                        .set(turn);
            }
        }
    }
}
