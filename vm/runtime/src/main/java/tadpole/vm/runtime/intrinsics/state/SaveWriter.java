package tadpole.vm.runtime.intrinsics.state;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.DataHolder;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.value.DataHolders;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * Writes a saved game: the objects of the image that have changed, and every object that they lead to. A transient
 * object is only listed, so that references to it come back as nil.
 */
final class SaveWriter {
    static final int TRANSIENT_FLAG = 1;
    static final String PROPERTY_COUNTER = "*LastPropObj";

    private static final int LARGEST_METADATA = 0xFFFF - Short.BYTES;

    private final Vm vm;
    private final SavedClasses classes;
    private final BitSet reached = new BitSet();
    private final ArrayDeque<HeapObject> unwritten = new ArrayDeque<>();

    /** The objects' data in the order of their discovery. The file lists them by ID, which keeps firstObj's order. */
    private final ObjectWriter records = new ObjectWriter(this::encode);

    private final SortedMap<Integer, Extent> extents = new TreeMap<>();

    private record Extent(int start, int end) {}

    private SaveWriter(Vm vm) {
        this.vm = vm;
        classes = new SavedClasses(vm);
    }

    static byte[] write(Vm vm, @Nullable LookupTable metadata) {
        return Envelope.seal(new SaveWriter(vm).contents(metadata));
    }

    private byte[] contents(@Nullable LookupTable metadata) {
        DataHolder propertyCounter = encode(PropertyAllocator.of(vm).counter(vm).value());
        gatherObjects();
        ByteWriter out = new ByteWriter();
        out.bytes(vm.program().image().timestamp().getBytes(StandardCharsets.UTF_8));
        out.text(vm.options().image.toString());
        byte[] description = metadata == null ? new byte[0] : describe(metadata);
        out.int16(description.length);
        out.bytes(description);
        classes.write(out);
        writeTableOfContents(out);
        writeObjects(out);
        out.int32(1);
        out.text(PROPERTY_COUNTER);
        out.dataHolder(propertyCounter);
        return out.toByteArray();
    }

    private DataHolder encode(long value) {
        int id = Value.payload(value);
        if (Value.isReference(value) && id > 0 && !reached.get(id)) {
            HeapObject object = vm.heap().withId(id);
            if (object != null && !object.isRoot()) {
                reached.set(id);
                unwritten.add(object);
            }
        }
        return DataHolders.encode(value);
    }

    private void gatherObjects() {
        for (int id = 1; id < vm.heap().limit(); id++) {
            HeapObject object = vm.heap().withId(id);
            if (object != null && object.isRoot() && object.hasChanged()) {
                unwritten.add(object);
            }
        }
        for (HeapObject object = unwritten.poll(); object != null; object = unwritten.poll()) {
            if (!object.isTransient()) {
                int start = records.size();
                records.int32(object.id());
                records.int8(object.isRoot() ? 1 : 0);
                records.int8(classes.indexOf(object.intrinsicClass()));
                object.writeSaved(vm, records);
                extents.put(object.id(), new Extent(start, records.size()));
            }
        }
    }

    /** The pairs of strings in the table, after their count. */
    private byte[] describe(LookupTable metadata) {
        ByteWriter out = new ByteWriter();
        out.int16(0);
        long[] keys = metadata.keys();
        long[] values = metadata.values();
        int count = 0;
        for (int i = 0; i < keys.length; i++) {
            if (Value.isString(keys[i]) && Value.isString(values[i])) {
                out.text(vm.string(keys[i]));
                out.text(vm.string(values[i]));
                count++;
            }
        }
        if (out.size() > LARGEST_METADATA) {
            throw new Fault(ErrorCode.SAVE_DESCRIPTION_TOO_LARGE);
        }
        out.patch16(0, count);
        return out.toByteArray();
    }

    private void writeTableOfContents(ByteWriter out) {
        out.int32(reached.cardinality());
        for (int id = reached.nextSetBit(0); id >= 0; id = reached.nextSetBit(id + 1)) {
            out.int32(id);
            out.int32(extents.containsKey(id) ? 0 : TRANSIENT_FLAG);
        }
    }

    private void writeObjects(ByteWriter out) {
        byte[] data = records.toByteArray();
        out.int32(extents.size());
        for (Extent extent : extents.values()) {
            out.bytes(Arrays.copyOfRange(data, extent.start(), extent.end()));
        }
    }
}
