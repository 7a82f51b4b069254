package tadpole.debugger.inspect;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.VariableView.Kind;
import tadpole.vm.runtime.value.Value;

/**
 * Somewhere that holds a value: a variable, a property or an element. Or else a heading, which only has children. Its
 * reader and writer find objects by ID, because a replay repeats an edit on objects that it has made anew.
 *
 * @param writer null if it cannot be changed
 * @param members null unless this is a heading
 */
record Place(
        Kind kind,
        String name,
        LongSupplier reader,
        @Nullable LongConsumer writer,
        @Nullable Storage storage,
        @Nullable Supplier<List<Place>> members) {

    static Place fixed(Kind kind, String name, long value) {
        return new Place(kind, name, () -> value, null, null, null);
    }

    static Place of(
            Kind kind, String name, LongSupplier reader, @Nullable LongConsumer writer, @Nullable Storage storage) {
        return new Place(kind, name, reader, writer, storage, null);
    }

    static Place heading(String name, Supplier<List<Place>> members) {
        return new Place(Kind.PROPERTY, name, () -> Value.EMPTY, null, null, members);
    }

    long value() {
        return reader.getAsLong();
    }
}
