package tadpole.debugger.inspect;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.VariableView.Kind;
import tadpole.vm.runtime.value.Value;

/**
 * Somewhere that holds a value: a variable, a property or an element. Or else a heading, which only has children.
 *
 * @param writer null if it cannot be changed
 * @param members null unless this is a heading
 */
record Place(
        Kind kind,
        String name,
        LongSupplier reader,
        @Nullable LongConsumer writer,
        @Nullable Supplier<List<Place>> members) {

    static Place fixed(Kind kind, String name, long value) {
        return new Place(kind, name, () -> value, null, null);
    }

    static Place of(Kind kind, String name, LongSupplier reader, @Nullable LongConsumer writer) {
        return new Place(kind, name, reader, writer, null);
    }

    static Place heading(String name, Supplier<List<Place>> members) {
        return new Place(Kind.PROPERTY, name, () -> Value.EMPTY, null, members);
    }

    long value() {
        return reader.getAsLong();
    }
}
