package tadpole.vm.runtime.core.heap;

import java.util.function.IntToLongFunction;
import tadpole.vm.image.ByteReader;
import tadpole.vm.runtime.value.DataHolders;
import tadpole.vm.runtime.value.Value;

/** Reads objects from an image or a saved game, translating the file's object IDs into values. */
public final class ObjectReader extends ByteReader {
    private final IntToLongFunction objects;

    public ObjectReader(ByteReader data, IntToLongFunction objects) {
        super(data);
        this.objects = objects;
    }

    /** A second reader at the same position. */
    public ObjectReader here() {
        return new ObjectReader(this, objects);
    }

    /** A data holder. */
    public long value() {
        return DataHolders.decode(dataHolder(), objects);
    }

    public long[] values(int count) {
        long[] values = new long[checkCount(count, 5)];
        for (int i = 0; i < count; i++) {
            values[i] = value();
        }
        return values;
    }

    /** A bare 32-bit object ID; nil for 0. */
    public long reference() {
        int id = int32();
        return id == 0 ? Value.NIL : objects.applyAsLong(id);
    }
}
