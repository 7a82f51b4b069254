package tadpole.vm.runtime.core.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.value.Value;

/**
 * A superclass list, with the search order and a cache of where each property is inherited from. Objects with the same
 * superclasses share one. The cache sits here and not at each call site because library code such as {@code
 * obj.location} meets hundreds of classes at one site.
 */
public final class Lineage {
    private static final int FIRST_CAPACITY = 8;

    /** Bounds the memory that the shapes of dead objects take. */
    private static final int MOST_SHAPES = 1024;

    private final int[] superclasses;
    private int @Nullable [] order;
    private boolean ordering;

    // The cache, open-addressed. A key is the ID after which the search began, and the property.
    private long[] keys = new long[1];
    private @Nullable PropertyCell[] places = new PropertyCell[1];
    private int cached;

    /** Those that have learnt from the cache. */
    private List<Shape> shapes = List.of();

    /** The IDs of {@link #order}, open-addressed. */
    private int @Nullable [] ancestors;

    Lineage(int... superclasses) {
        this.superclasses = superclasses;
    }

    int[] superclasses() {
        return superclasses;
    }

    /** Where a property is inherited from: among all ancestors if {@code after} is 0, else those that follow that one. */
    public PropertyCell placeOf(Heap heap, int after, int property) {
        // The first try stands outside the loop, whose set-up would cost as much again.
        long key = (long) after << Integer.SIZE | property;
        int at = home(key);
        PropertyCell first = places[at];
        return first != null && keys[at] == key ? first : probe(heap, key);
    }

    private int home(long key) {
        return Long.hashCode(key) & (keys.length - 1);
    }

    private int positionOf(long key) {
        int at = home(key);
        while (places[at] != null && keys[at] != key) {
            at = (at + 1) & (keys.length - 1);
        }
        return at;
    }

    private PropertyCell probe(Heap heap, long key) {
        PropertyCell place = places[positionOf(key)];
        if (place == null) {
            place = search(heap, (int) (key >>> Integer.SIZE), (int) key);
            makeRoom();
            insert(key, place);
        }
        return place;
    }

    private PropertyCell search(Heap heap, int after, int property) {
        boolean passed = after == 0;
        for (int id : order(heap)) {
            TadsObject ancestor = (TadsObject) heap.get(id);
            int slot = passed ? ancestor.slotOf(property) : -1;
            if (slot >= 0) {
                return ancestor.placeAt(slot, property);
            }
            passed |= id == after;
        }
        return PropertyCell.ABSENT;
    }

    private void makeRoom() {
        if (++cached * 3 > keys.length) {
            long[] oldKeys = keys;
            @Nullable PropertyCell[] oldPlaces = places;
            keys = new long[Math.max(keys.length, FIRST_CAPACITY) * 2];
            places = new PropertyCell[keys.length];
            for (int at = 0; at < oldKeys.length; at++) {
                insert(oldKeys[at], oldPlaces[at]);
            }
        }
    }

    private void insert(long key, @Nullable PropertyCell place) {
        if (place != null) {
            int at = positionOf(key);
            keys[at] = key;
            places[at] = place;
        }
    }

    boolean includes(Heap heap, int id) {
        int[] set = ancestors != null ? ancestors : indexAncestors(heap);
        int found = set[id & (set.length - 1)];
        return found != 0 && (found == id || set[placeIn(set, id)] != 0);
    }

    private int[] indexAncestors(Heap heap) {
        int[] ids = order(heap);
        int[] set = new int[Integer.highestOneBit(ids.length + 1) * 8];
        for (int id : ids) {
            set[placeIn(set, id)] = id;
        }
        ancestors = set;
        return set;
    }

    private static int placeIn(int[] set, int id) {
        int at = id & (set.length - 1);
        while (set[at] != 0 && set[at] != id) {
            at = (at + 1) & (set.length - 1);
        }
        return at;
    }

    /** The IDs of all ancestors, in search order. */
    int[] order(Heap heap) {
        int[] known = order;
        return known != null ? known : computeOrder(heap);
    }

    /**
     * Depth first, but a class that is reached twice takes its last place, behind everything that overrides it. Naming a
     * class that an earlier superclass already inherits from does not reach it again: adv3 games write {@code
     * OpenableContainer, Openable}, and count on Openable staying ahead of Container.
     */
    private int[] computeOrder(Heap heap) {
        if (ordering) {
            throw new FormatException("a class inherits from itself");
        }
        ordering = true;
        int[] ids = {};
        for (int i = 0; i < superclasses.length; i++) {
            int superclass = superclasses[i];
            boolean counts = !occurs(superclass, superclasses, i + 1) && !occurs(superclass, ids, 0);
            if (counts && heap.get(Value.ofObject(superclass)) instanceof TadsObject parent) {
                ids = withAtEnd(ids, superclass, parent.lineage(), heap);
            }
        }
        ordering = false;
        for (int id : ids) {
            ((TadsObject) heap.get(id)).heirs().add(this);
        }
        order = ids;
        return ids;
    }

    private static boolean occurs(int id, int[] ids, int start) {
        for (int i = start; i < ids.length; i++) {
            if (ids[i] == id) {
                return true;
            }
        }
        return false;
    }

    /** Appends a class and its ancestors, dropping the ancestors' earlier places. */
    private static int[] withAtEnd(int[] earlier, int superclass, Lineage above, Heap heap) {
        int[] ancestors = above.order(heap);
        int[] ids = new int[earlier.length + 1 + ancestors.length];
        int count = 0;
        for (int id : earlier) {
            if (!above.includes(heap, id)) {
                ids[count++] = id;
            }
        }
        ids[count++] = superclass;
        System.arraycopy(ancestors, 0, ids, count, ancestors.length);
        return Arrays.copyOf(ids, count + ancestors.length);
    }

    /** An ancestor has gained or lost a property. */
    void forgetPlaces() {
        keys = new long[1];
        places = new PropertyCell[1];
        cached = 0;
        forgetShapes();
    }

    void addShape(Shape shape) {
        if (shapes.size() >= MOST_SHAPES) {
            forgetShapes();
        }
        if (shapes.isEmpty()) {
            shapes = new ArrayList<>();
        }
        shapes.add(shape);
    }

    private void forgetShapes() {
        for (Shape shape : shapes) {
            shape.forget();
        }
        shapes = List.of();
    }

    /** An ancestor has new superclasses, or is gone. */
    void forgetOrder() {
        order = null;
        ancestors = null;
        forgetPlaces();
    }

    boolean isOrdered() {
        return order != null;
    }

    boolean hasCached(int property) {
        for (long key : keys) {
            if ((int) key == property) {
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
