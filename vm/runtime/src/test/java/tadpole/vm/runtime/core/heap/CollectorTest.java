package tadpole.vm.runtime.core.heap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

class CollectorTest {
    private static final int LINKS = 3;
    private static final int NAME = LINKS;

    private final Heap heap = new Heap(0, constant -> null);
    private final HeapObject root = node(0);

    /** What each node should link to, by name, and the same as it was at each savepoint. */
    private Map<Integer, List<Integer>> links = new HashMap<>(Map.of(0, List.of(0, 0, 0)));

    private Deque<Map<Integer, List<Integer>>> savepoints = new ArrayDeque<>();
    private int nodeCount = 1;

    CollectorTest() {
        heap.addRoot(1, root);
    }

    /** A new node links to the root. Undo keeps copies of the vectors, and patches for the others. */
    private static HeapObject node(int name) {
        long toRoot = Value.ofObject(1);
        long[] fields = {toRoot, toRoot, toRoot, Value.ofInt(name)};
        if (name % 2 == 1) {
            return new VectorObject(fields);
        }
        TadsObject object = TadsObject.blank(IntrinsicClass.TADS_OBJECT);
        for (int index = 0; index < fields.length; index++) {
            object.put(index + 1, fields[index]);
        }
        return object;
    }

    private static long field(HeapObject node, int index) {
        return node instanceof TadsObject object ? object.valueAt(index) : ((VectorObject) node).get(index);
    }

    private void setField(HeapObject node, int index, long value) {
        if (node instanceof TadsObject object) {
            object.set(heap, index + 1, value);
        } else {
            ((VectorObject) node).set(heap, index, value);
        }
    }

    private static int nameOf(HeapObject node) {
        return Value.payload(field(node, NAME));
    }

    private void collect() {
        heap.collect(marker -> {}, object -> false, object -> {});
    }

    private HeapObject wander(Random random) {
        HeapObject node = root;
        for (int hops = random.nextInt(6); hops > 0; hops--) {
            node = heap.get(field(node, random.nextInt(LINKS)));
        }
        return node;
    }

    private void link(HeapObject from, int index, HeapObject to) {
        setField(from, index, to.value());
        List<Integer> changed = new ArrayList<>(links.get(nameOf(from)));
        changed.set(index, nameOf(to));
        links.put(nameOf(from), changed);
    }

    /** Returns the IDs that were given out. */
    private List<Integer> play(long seed) {
        Random random = new Random(seed);
        List<Integer> ids = new ArrayList<>();
        for (int step = 0; step < 400; step++) {
            switch (random.nextInt(20)) {
                case 0, 1 -> {
                    heap.savepoint();
                    savepoints.push(Map.copyOf(links));
                }
                case 2, 3 -> links.putAll(heap.undo() ? savepoints.pop() : Map.of());
                case 4, 5, 6 -> collect();
                case 7 -> {
                    if (random.nextInt(4) == 0) {
                        heap.makeCollectionDue();
                    }
                }
                case 8, 9, 10 -> link(wander(random), random.nextInt(LINKS), wander(random));
                default -> {
                    HeapObject fresh = node(nodeCount);
                    links.put(nodeCount++, List.of(0, 0, 0));
                    ids.add(Value.payload(heap.add(fresh)));
                    link(fresh, random.nextInt(LINKS), wander(random));
                    link(wander(random), random.nextInt(LINKS), fresh);
                }
            }
            checkFrom(root, new HashSet<>());
        }
        return ids;
    }

    private void checkFrom(HeapObject node, Set<Integer> seen) {
        for (int i = seen.add(nameOf(node)) ? 0 : LINKS; i < LINKS; i++) {
            HeapObject target = heap.get(field(node, i));
            assertThat(nameOf(target)).isEqualTo(links.get(nameOf(node)).get(i));
            checkFrom(target, seen);
        }
    }

    @Test
    void nothingIsLostThatCanBeReachedNowOrAfterUndoAndAReplayGivesOutTheSameIds() {
        for (long seed = 0; seed < 10; seed++) {
            HeapState state = heap.capture();
            var linksBefore = new HashMap<>(links);
            var savepointsBefore = new ArrayDeque<>(savepoints);
            int nodesBefore = nodeCount;
            List<Integer> ids = play(seed);

            heap.restore(state);
            links = linksBefore;
            savepoints = savepointsBefore;
            nodeCount = nodesBefore;

            assertThat(play(seed)).isEqualTo(ids);
        }
    }

    @Test
    void youngGarbageGoesAtOnceAndOldGarbageInTimeThoughNothingElseGrowsOld() {
        long old = heap.add(node(1));
        setField(root, 0, old);
        collect();
        setField(root, 0, Value.NIL);
        long young = heap.add(node(2));

        collect();
        assertThat(heap.peek(young)).isNull();
        assertThat(heap.peek(old)).isNotNull();

        for (int i = 0; i < 100; i++) {
            collect();
        }
        assertThat(heap.peek(old)).isNull();
    }
}
