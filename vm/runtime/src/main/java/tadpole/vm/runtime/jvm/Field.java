package tadpole.vm.runtime.jvm;

import java.io.Serializable;

/**
 * Reads a field directly, since a call even of a getter slows the code that HotSpot is still profiling. The field is named
 * by a reference to its getter, which must have the same name and type.
 */
record Field<T>(Serializable getter, Expression<?> holder) implements Expression<T> {
    static <H, T> Field<T> field(Call.Function1<H, T> getter, Expression<H> holder) {
        return new Field<>(getter, holder);
    }

    @Override
    public void writeTo(CodeWriter out) {
        holder.writeTo(out);
        out.readField(getter);
    }
}
