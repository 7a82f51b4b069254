package tadpole.vm.runtime.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.heap.Heap;
import tadpole.vm.runtime.value.Value;

/**
 * A superclass list, with the search order and a cache of where each property is inherited from. Objects with the same
 * superclasses share one. The cache sits here and not at each call site because library code such as {@code
 * obj.location} meets hundreds of classes at one site.
 */
public final class Lineage {
    /** The place of a property that is not inherited. */
    public static final long NOWHERE = 0;

    private static final int FIRST_CAPACITY = 8;

    private final int[] superclasses;
    private int @Nullable [] order;
    private boolean ordering;

    /** Open-addressed pairs of key and place. A place is the definer's ID in the high half and the slot in the low. */
    private long[] cache = new long[2];

    private int cached;

    Lineage(int... superclasses) {
        this.superclasses = superclasses;
    }

    int[] superclasses() {
        return superclasses;
    }

    /** Where a property is inherited from, for {@link #definerAt} and {@link #slotAt}. */
    public long placeOf(Heap heap, int property) {
        return placeAfter(heap, 0, property);
    }

    /** As {@link #placeOf}, but negative if that has not been asked yet. */
    public long cachedPlaceOf(int property) {
        return cached(0, property);
    }

    /** As {@link #placeOf}, among the ancestors that come after one of them. */
    long placeAfter(Heap heap, int ancestor, int property) {
        long place = cached(ancestor, property);
        if (place < 0) {
            place = search(heap, ancestor, property);
            remember((long) ancestor << 16 | property, place);
        }
        return place;
    }

    private long cached(int ancestor, int property) {
        long key = (long) ancestor << 16 | property;
        long[] pairs = cache;
        int mask = pairs.length - 2;
        for (int at = (property + ancestor) * 2 & mask; pairs[at] != 0; at = (at + 2) & mask) {
            if (pairs[at] == key) {
                return pairs[at + 1];
            }
        }
        return -1;
    }

    /** The IDs of all ancestors, if they have been worked out. The array must not be changed. */
    public int @Nullable [] knownOrder() {
        return order;
    }

    static TadsObject definerAt(Heap heap, long place) {
        return (TadsObject) heap.get(definerIdAt(place));
    }

    public static int definerIdAt(long place) {
        return (int) (place >>> 32);
    }

    public static int slotAt(long place) {
        return (int) place;
    }

    private long search(Heap heap, int after, int property) {
        boolean passed = after == 0;
        for (int id : order(heap)) {
            int slot = passed ? ((TadsObject) heap.get(id)).slotOf(property) : -1;
            if (slot >= 0) {
                return (long) id << 32 | slot;
            }
            passed |= id == after;
        }
        return NOWHERE;
    }

    private void remember(long key, long place) {
        if (++cached * 4 > cache.length) {
            long[] old = cache;
            cache = new long[Math.max(old.length, FIRST_CAPACITY) * 2];
            for (int at = 0; at < old.length; at += 2) {
                if (old[at] != 0) {
                    insert(old[at], old[at + 1]);
                }
            }
        }
        insert(key, place);
    }

    private void insert(long key, long place) {
        int mask = cache.length - 2;
        int at = (int) ((key & 0xFFFF) + (key >>> 16)) * 2 & mask;
        while (cache[at] != 0) {
            at = (at + 2) & mask;
        }
        cache[at] = key;
        cache[at + 1] = place;
    }

    boolean includes(Heap heap, int id) {
        for (int ancestor : order(heap)) {
            if (ancestor == id) {
                return true;
            }
        }
        return false;
    }

    /** The IDs of all ancestors, in search order. */
    int[] order(Heap heap) {
        int[] known = order;
        return known != null ? known : computeOrder(heap);
    }

    /** Depth first, but a class that is reached twice takes its last place, behind everything that overrides it. */
    private int[] computeOrder(Heap heap) {
        if (ordering) {
            throw new FormatException("a class inherits from itself");
        }
        ordering = true;
        Set<Integer> ids = new LinkedHashSet<>();
        for (int superclass : superclasses) {
            if (heap.get(Value.ofObject(superclass)) instanceof TadsObject parent) {
                moveToEnd(ids, superclass);
                for (int ancestor : parent.lineage().order(heap)) {
                    moveToEnd(ids, ancestor);
                }
            }
        }
        ordering = false;
        int[] result = new int[ids.size()];
        int count = 0;
        for (int id : ids) {
            result[count++] = id;
            ((TadsObject) heap.get(id)).heirs().add(this);
        }
        order = result;
        return result;
    }

    private static void moveToEnd(Set<Integer> ids, Integer id) {
        ids.remove(id);
        ids.add(id);
    }

    /** An ancestor has gained or lost a property. */
    void forgetPlaces() {
        cache = new long[2];
        cached = 0;
    }

    /** An ancestor has new superclasses, or is gone. */
    void forgetOrder() {
        order = null;
        forgetPlaces();
    }

    boolean isOrdered() {
        return order != null;
    }

    boolean hasCached(int property) {
        for (int at = 0; at < cache.length; at += 2) {
            if ((cache[at] & 0xFFFF) == property) {
                return true;
            }
        }
        return false;
    }

    /** The shared lineage for a superclass list. */
    static Lineage of(Heap heap, int... superclasses) {
        if (superclasses.length > 0 && heap.withId(superclasses[0]) instanceof TadsObject first) {
            return first.heirs().lineageOf(superclasses);
        }
        return new Lineage(superclasses);
    }

    boolean lists(int[] others) {
        return Arrays.equals(superclasses, others);
    }

    List<Integer> key() {
        List<Integer> key = new ArrayList<>(superclasses.length);
        for (int id : superclasses) {
            key.add(id);
        }
        return key;
    }
}
