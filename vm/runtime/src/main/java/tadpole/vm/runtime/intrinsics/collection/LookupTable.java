package tadpole.vm.runtime.intrinsics.collection;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Elements;
import tadpole.vm.runtime.core.data.ListLike;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** A table from keys to values. Copies for undo and for iterators share its entries until one side changes. */
public class LookupTable extends HeapObject {
    public static final ClassDefinition DEFINITION = new ClassDefinition(
            () -> new LookupTable(1, 1),
            (vm, args) -> construct(vm, args, new LookupTable(1, 1)),
            () -> LookupTableMethods.TABLE);

    private static final int DEFAULT_BUCKET_COUNT = 32;
    private static final int DEFAULT_CAPACITY = 64;
    private static final int LEAST_GROWTH = 16;

    /** The program's estimate of the size is trusted only so far. */
    private static final int MOST_RESERVED = 64;

    private Entries entries = new Entries();
    private boolean isShared;
    private long defaultValue = Value.NIL;

    /** Reported to the program and used in files, but not for searching. */
    private int bucketCount;

    /** The slots that the reference would have by now. A walk over the table sees new entries only in those. */
    private int capacity;

    public LookupTable(int bucketCount, int capacity) {
        this(IntrinsicClass.LOOKUP_TABLE, bucketCount, capacity);
    }

    LookupTable(IntrinsicClass type, int bucketCount, int capacity) {
        super(type);
        this.bucketCount = Math.max(1, bucketCount);
        this.capacity = Math.max(1, capacity);
    }

    /** Evaluates {@code new}, filling a blank table. */
    static long construct(Vm vm, Args args, LookupTable table) {
        long[] pairs = Elements.NONE;
        switch (args.count()) {
            case 0 -> table.setSizes(DEFAULT_BUCKET_COUNT, DEFAULT_CAPACITY);
            case 1 -> {
                pairs = ListLike.required(vm, args.get(0), ErrorCode.ARGUMENT_NOT_ALLOWED);
                table.setSizes(pairs.length * 3 / 2, pairs.length * 3 / 2);
            }
            case 2 -> {
                table.setSizes(args.integer(0), args.integer(1));
                table.entries.reallocate(Math.min(table.capacity, MOST_RESERVED));
            }
            default -> throw Arity.between(0, 2).mismatch("new LookupTable", args.count());
        }
        for (int i = 0; i + 1 < pairs.length; i += 2) {
            table.entries.put(vm, pairs[i], pairs[i + 1]);
        }
        if (pairs.length % 2 != 0) {
            table.defaultValue = pairs[pairs.length - 1];
        }
        return vm.heap().add(table);
    }

    private void setSizes(int newBucketCount, int newCapacity) {
        if (newBucketCount <= 0 || newCapacity <= 0) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("a table needs room for at least one entry");
        }
        bucketCount = newBucketCount;
        capacity = newCapacity;
    }

    public final int size() {
        return entries.size();
    }

    /** The first search builds an index, which must not happen to entries that another thread may be reading. */
    private int find(Vm vm, long key) {
        if (!entries.isReadyToSearch()) {
            vm.heap().willCatchUp(this);
            unshared();
        }
        return entries.find(vm, key);
    }

    /** The default value if the key is absent. */
    public final long get(Vm vm, long key) {
        int slot = find(vm, key);
        return slot == Entries.NO_SLOT ? defaultValue : entries.value(slot);
    }

    public final boolean containsKey(Vm vm, long key) {
        return find(vm, key) != Entries.NO_SLOT;
    }

    /** A table may be filled before the heap has it. */
    public final void put(Vm vm, long key, long value) {
        int oldWeight = weight();
        changing(vm.heap()).put(vm, key, value);
        vm.heap().noteGrowth(this, oldWeight);
        if (entries.slotCount() > capacity) {
            capacity += Math.max(LEAST_GROWTH, capacity / 2);
        }
    }

    /** Returns the key's value; nil if it had none. */
    public final long remove(Vm vm, long key) {
        int slot = find(vm, key);
        if (slot == Entries.NO_SLOT) {
            return Value.NIL;
        }
        long removed = entries.value(slot);
        changing(vm.heap()).remove(slot);
        return removed;
    }

    /** In the order in which the program sees them. */
    public final long[] keys() {
        return entries.keys();
    }

    /** In the order of {@link #keys}. */
    public final long[] values() {
        return entries.values();
    }

    public final long defaultValue() {
        return defaultValue;
    }

    public final void setDefaultValue(Heap heap, long value) {
        announceChange(heap);
        defaultValue = value;
    }

    final int bucketCount() {
        return bucketCount;
    }

    final int capacity() {
        return capacity;
    }

    /** Only for reading. */
    final Entries entries() {
        return entries;
    }

    /** The entries, for a change that can be undone. */
    final Entries changing(Heap heap) {
        announceChange(heap);
        return unshared();
    }

    private void announceChange(Heap heap) {
        if (value() != Value.NIL) {
            heap.willChange(this);
        }
    }

    final Entries unshared() {
        if (isShared) {
            entries = entries.copy();
            isShared = false;
        }
        return entries;
    }

    @Override
    public final long index(Vm vm, long index) {
        return get(vm, index);
    }

    @Override
    public final long assignIndex(Vm vm, long index, long element) {
        put(vm, index, element);
        return value();
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(defaultValue);
        entries.markKeys(marker);
        markValues(marker);
    }

    void markValues(Marker marker) {
        entries.markValues(marker);
    }

    @Override
    public final boolean isJustData() {
        return true;
    }

    @Override
    public final int weight() {
        return 2 + entries.slotCount() / 2;
    }

    /** A new table with the present entries, all held strongly. */
    final LookupTable snapshot() {
        LookupTable snapshot = new LookupTable(bucketCount, capacity);
        isShared = true;
        snapshot.revertTo(this);
        return snapshot;
    }

    @Override
    public final HeapObject copy() {
        isShared = true;
        return super.copy();
    }

    @Override
    public final void revertTo(HeapObject saved) {
        LookupTable old = (LookupTable) saved;
        adopt(old.entries, old.defaultValue, old.bucketCount, old.capacity);
        isShared = old.isShared;
    }

    final void adopt(Entries newEntries, long newDefault, int newBucketCount, int newCapacity) {
        entries = newEntries;
        isShared = false;
        defaultValue = newDefault;
        bucketCount = newBucketCount;
        capacity = newCapacity;
    }

    @Override
    public final void readImage(Vm vm, ObjectReader in) {
        TableLayout.IMAGE.read(vm, in, this);
    }

    @Override
    public final void writeImage(Vm vm, ObjectWriter out) {
        TableLayout.IMAGE.write(vm, out, this);
    }

    @Override
    public final void readSaved(Vm vm, ObjectReader in) {
        TableLayout.SAVED_GAME.read(vm, in, this);
    }

    @Override
    public final void writeSaved(Vm vm, ObjectWriter out) {
        TableLayout.SAVED_GAME.write(vm, out, this);
    }
}
