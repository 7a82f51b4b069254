package tadpole.vm.runtime.intrinsics.collection;

import java.util.Arrays;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Elements;
import tadpole.vm.runtime.core.data.Hashes;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.Value;

/**
 * A lookup table's keys and values, in numbered slots. Programs see the entries in slot order, so slots are given out as
 * the reference gives them: the one freed last, else the first never used. The hash index is ours alone.
 */
final class Entries {
    static final int NO_SLOT = -1;

    private static final int[] NO_INTS = {};

    /** {@link Value#EMPTY} in a free slot. */
    private long[] keys = Elements.NONE;

    private long[] values = Elements.NONE;
    private int[] hashes = NO_INTS;

    /** For a slot in use, the next in its bucket; for a free one, the next free. */
    private int[] links = NO_INTS;

    /** Empty until the first search, since many tables in an image are never searched. */
    private int[] buckets = NO_INTS;

    private int slotCount;
    private int size;
    private int firstFree = NO_SLOT;

    Entries() {}

    /** Takes over the arrays. {@code freeSlots} lists every slot without a key, in the order of their use. */
    Entries(long[] keys, long[] values, int[] freeSlots) {
        this.keys = keys;
        this.values = values;
        hashes = new int[keys.length];
        links = new int[keys.length];
        slotCount = keys.length;
        size = keys.length - freeSlots.length;
        for (int i = freeSlots.length - 1; i >= 0; i--) {
            if (firstFree == NO_SLOT && freeSlots[i] == slotCount - 1) {
                slotCount--;
            } else {
                links[freeSlots[i]] = firstFree;
                firstFree = freeSlots[i];
            }
        }
    }

    Entries copy() {
        Entries copy = new Entries();
        copy.keys = keys;
        copy.values = values;
        copy.hashes = hashes;
        copy.links = links;
        copy.reallocate(Math.min(keys.length, slotCount + slotCount / 4 + 4));
        copy.buckets = buckets.clone();
        copy.slotCount = slotCount;
        copy.size = size;
        copy.firstFree = firstFree;
        return copy;
    }

    int size() {
        return size;
    }

    /** How many slots have ever been used. */
    int slotCount() {
        return slotCount;
    }

    boolean isUsed(int slot) {
        return slot >= 0 && slot < slotCount && keys[slot] != Value.EMPTY;
    }

    long key(int slot) {
        return keys[slot];
    }

    long value(int slot) {
        return values[slot];
    }

    void setValue(int slot, long value) {
        values[slot] = value;
    }

    /** The first slot in use from {@code start} on. */
    int nextUsed(int start) {
        for (int slot = start; slot < slotCount; slot++) {
            if (keys[slot] != Value.EMPTY) {
                return slot;
            }
        }
        return NO_SLOT;
    }

    /** The slot of the entry at a position, which must exist. */
    int slotAt(int position) {
        if (size == slotCount) {
            return position;
        }
        int slot = nextUsed(0);
        for (int i = 0; i < position; i++) {
            slot = nextUsed(slot + 1);
        }
        return slot;
    }

    /** The freed slots, in the order in which they will be used again. */
    int[] freeSlots() {
        int[] free = new int[slotCount - size];
        int slot = firstFree;
        for (int i = 0; i < free.length; i++) {
            free[i] = slot;
            slot = links[slot];
        }
        return free;
    }

    long[] keys() {
        return ofUsedSlots(keys);
    }

    long[] values() {
        return ofUsedSlots(values);
    }

    private long[] ofUsedSlots(long[] column) {
        long[] result = new long[size];
        int count = 0;
        for (int slot = 0; slot < slotCount; slot++) {
            if (keys[slot] != Value.EMPTY) {
                result[count++] = column[slot];
            }
        }
        return result;
    }

    void markKeys(Marker marker) {
        marker.mark(keys, slotCount);
    }

    void markValues(Marker marker) {
        marker.mark(values, slotCount);
    }

    /** Whether {@link #find} leaves the entries as they are. */
    boolean isReadyToSearch() {
        return size == 0 || buckets.length > 0;
    }

    int find(Vm vm, long key) {
        return size == 0 ? NO_SLOT : find(vm, key, Hashes.spread(vm, key));
    }

    private int find(Vm vm, long key, int hash) {
        if (buckets.length == 0) {
            hashAll(vm);
        }
        int slot = buckets[hash & (buckets.length - 1)];
        while (slot != NO_SLOT && !(hashes[slot] == hash && vm.equal(keys[slot], key))) {
            slot = links[slot];
        }
        return slot;
    }

    void put(Vm vm, long key, long value) {
        int hash = Hashes.spread(vm, key);
        int slot = find(vm, key, hash);
        if (slot == NO_SLOT) {
            slot = takeSlot();
            keys[slot] = key;
            hashes[slot] = hash;
            if (++size > buckets.length) {
                linkAll();
            } else {
                link(slot);
            }
        }
        values[slot] = value;
    }

    private int takeSlot() {
        if (firstFree != NO_SLOT) {
            int slot = firstFree;
            firstFree = links[slot];
            return slot;
        } else if (slotCount == keys.length) {
            reallocate(Elements.checkLength(Math.max(8, slotCount * (slotCount < 64 ? 4 : 2))));
        }
        return slotCount++;
    }

    /** The capacity must cover the slots that have been used. */
    void reallocate(int capacity) {
        keys = Arrays.copyOf(keys, capacity);
        values = Arrays.copyOf(values, capacity);
        hashes = Arrays.copyOf(hashes, capacity);
        links = Arrays.copyOf(links, capacity);
    }

    void remove(int slot) {
        if (buckets.length > 0) {
            unlink(slot);
        }
        keys[slot] = Value.EMPTY;
        values[slot] = Value.NIL;
        links[slot] = firstFree;
        firstFree = slot;
        size--;
    }

    private void hashAll(Vm vm) {
        for (int slot = nextUsed(0); slot != NO_SLOT; slot = nextUsed(slot + 1)) {
            hashes[slot] = Hashes.spread(vm, keys[slot]);
        }
        linkAll();
    }

    private void linkAll() {
        buckets = new int[Integer.highestOneBit(Math.max(8, keys.length)) * 2];
        Arrays.fill(buckets, NO_SLOT);
        for (int slot = nextUsed(0); slot != NO_SLOT; slot = nextUsed(slot + 1)) {
            link(slot);
        }
    }

    private void link(int slot) {
        int bucket = hashes[slot] & (buckets.length - 1);
        links[slot] = buckets[bucket];
        buckets[bucket] = slot;
    }

    private void unlink(int slot) {
        int bucket = hashes[slot] & (buckets.length - 1);
        if (buckets[bucket] == slot) {
            buckets[bucket] = links[slot];
            return;
        }
        int previous = buckets[bucket];
        while (links[previous] != slot) {
            previous = links[previous];
        }
        links[previous] = links[slot];
    }
}
