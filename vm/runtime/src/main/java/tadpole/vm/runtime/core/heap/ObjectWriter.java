package tadpole.vm.runtime.core.heap;

import java.util.function.LongFunction;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.DataHolder;

/** Writes objects to an image or a saved game; the counterpart of {@link ObjectReader}. */
public final class ObjectWriter extends ByteWriter {
    private final LongFunction<DataHolder> encoder;

    public ObjectWriter(LongFunction<DataHolder> encoder) {
        this.encoder = encoder;
    }

    /** A data holder. */
    public void value(long value) {
        dataHolder(encoder.apply(value));
    }

    public void values(long[] values, int count) {
        for (int i = 0; i < count; i++) {
            value(values[i]);
        }
    }

    /** Overwrites an earlier field as {@link #reference} would have written it. */
    public void patchReference(int position, long object) {
        patch32(position, encoder.apply(object).payload());
    }

    /** A bare 32-bit object ID; 0 for nil. */
    public void reference(long object) {
        int32(encoder.apply(object).payload());
    }
}
