package tadpole.vm.runtime.intrinsics.collection;

import java.util.Arrays;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Elements;
import tadpole.vm.runtime.core.data.Hashes;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.Value;

/**
 * A lookup table in a file: the counts of buckets and slots, the first free slot, the head of each bucket, and then each
 * slot's key, value and successor. Slots count from 1, and 0 ends a chain. The layouts differ in where the default
 * value goes.
 */
enum TableLayout {
    IMAGE,
    SAVED_GAME;

    private static final int SLOT_BYTES = 12;
    private static final int VALUE_BYTES = 5;
    private static final int LARGEST_COUNT = 0xFFFF;
    private static final String FIRST_VERSION_WITH_DEFAULT = "/030003";

    void read(Vm vm, ObjectReader in, LookupTable table) {
        int bucketCount = in.uint16();
        int slotCount = in.uint16();
        int firstFree = in.uint16();
        long defaultValue = hasEarlyDefault(vm, table) ? in.value() : Value.NIL;
        in.skip(bucketCount * 2);
        long[] keys = new long[in.checkCount(slotCount, SLOT_BYTES)];
        long[] values = new long[slotCount];
        int[] successors = new int[slotCount];
        for (int slot = 0; slot < slotCount; slot++) {
            keys[slot] = in.value();
            long value = in.value();
            values[slot] = keys[slot] == Value.EMPTY ? Value.NIL : value;
            successors[slot] = in.uint16();
        }
        if (this == IMAGE && in.remaining() >= VALUE_BYTES) {
            defaultValue = in.value();
        }
        Entries entries = new Entries(keys, values, freeSlots(keys, successors, firstFree));
        table.adopt(entries, defaultValue, Math.max(1, bucketCount), slotCount);
    }

    /** Follows the free chain as far as it is sound, then adds the empty slots that it missed. */
    private static int[] freeSlots(long[] keys, int[] successors, int firstFree) {
        int[] free = new int[keys.length];
        boolean[] listed = new boolean[keys.length];
        int count = 0;
        for (int slot = firstFree - 1;
                slot >= 0 && slot < keys.length && keys[slot] == Value.EMPTY && !listed[slot];
                slot = successors[slot] - 1) {
            listed[slot] = true;
            free[count++] = slot;
        }
        for (int slot = 0; slot < keys.length; slot++) {
            if (keys[slot] == Value.EMPTY && !listed[slot]) {
                free[count++] = slot;
            }
        }
        return Arrays.copyOf(free, count);
    }

    void write(Vm vm, ObjectWriter out, LookupTable table) {
        Entries entries = table.entries();
        int slotCount =
                Math.max(Elements.checkStorable(entries.slotCount()), Math.min(table.capacity(), LARGEST_COUNT));
        int[] heads = new int[Math.min(table.bucketCount(), LARGEST_COUNT)];
        int[] successors = new int[slotCount];
        for (int slot = entries.nextUsed(0); slot != Entries.NO_SLOT; slot = entries.nextUsed(slot + 1)) {
            int bucket = Integer.remainderUnsigned(Hashes.standard(vm, entries.key(slot), 0), heads.length);
            successors[slot] = heads[bucket];
            heads[bucket] = slot + 1;
        }
        out.int16(heads.length);
        out.int16(slotCount);
        out.int16(chainFreeSlots(entries, successors));
        if (hasEarlyDefault(vm, table)) {
            out.value(table.defaultValue());
        }
        for (int head : heads) {
            out.int16(head);
        }
        for (int slot = 0; slot < slotCount; slot++) {
            out.value(entries.isUsed(slot) ? entries.key(slot) : Value.EMPTY);
            out.value(entries.isUsed(slot) ? entries.value(slot) : Value.EMPTY);
            out.int16(successors[slot]);
        }
        if (this == IMAGE) {
            out.value(table.defaultValue());
        }
    }

    /** Links the freed slots and then the unused ones, and returns the first. */
    private static int chainFreeSlots(Entries entries, int[] successors) {
        int first = 0;
        for (int slot = successors.length - 1; slot >= entries.slotCount(); slot--) {
            successors[slot] = first;
            first = slot + 1;
        }
        int[] freed = entries.freeSlots();
        for (int i = freed.length - 1; i >= 0; i--) {
            successors[freed[i]] = first;
            first = freed[i] + 1;
        }
        return first;
    }

    /** A save has a default value only if the image asks for a version of the table's class that has one. */
    private boolean hasEarlyDefault(Vm vm, LookupTable table) {
        int index = vm.program().indexOf(table.intrinsicClass());
        if (this == IMAGE || index < 0) {
            return this == SAVED_GAME;
        }
        String identifier = vm.program().image().classes().get(index).identifier();
        return identifier.compareTo(IntrinsicClass.withoutVersion(identifier) + FIRST_VERSION_WITH_DEFAULT) >= 0;
    }
}
