package tadpole.debugger.inspect;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.VariableView.Kind;
import tadpole.debugger.edit.Target;
import tadpole.vm.runtime.value.Value;

/**
 * A variable, a property or an element. Or else a heading, which only has children.
 *
 * @param target null if it cannot be changed
 * @param members null unless this is a heading
 */
record ValueHolder(
        Kind kind,
        String name,
        LongSupplier reader,
        @Nullable Target target,
        @Nullable Storage storage,
        @Nullable Supplier<List<ValueHolder>> members) {

    static ValueHolder fixed(Kind kind, String name, long value) {
        return new ValueHolder(kind, name, () -> value, null, null, null);
    }

    static ValueHolder of(
            Kind kind, String name, LongSupplier reader, @Nullable Target target, @Nullable Storage storage) {
        return new ValueHolder(kind, name, reader, target, storage, null);
    }

    static ValueHolder heading(String name, Supplier<List<ValueHolder>> members) {
        return new ValueHolder(Kind.PROPERTY, name, () -> Value.EMPTY, null, null, members);
    }

    long value() {
        return reader.getAsLong();
    }
}
