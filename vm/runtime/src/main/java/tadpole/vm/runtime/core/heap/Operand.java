package tadpole.vm.runtime.core.heap;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Hashes;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * What the language's operators do with an object. {@link Value#EMPTY} means that its class has no such operator, so that
 * the program's overload is tried.
 */
public interface Operand {
    long value();

    default long add(Vm vm, long right) {
        return Value.EMPTY;
    }

    default long subtract(Vm vm, long right) {
        return Value.EMPTY;
    }

    default long multiply(Vm vm, long right) {
        return Value.EMPTY;
    }

    default long divide(Vm vm, long right) {
        return Value.EMPTY;
    }

    default long negate(Vm vm) {
        return Value.EMPTY;
    }

    default long index(Vm vm, long index) {
        return Value.EMPTY;
    }

    /** Returns the container: this object, or a changed copy of an immutable one. */
    default long assignIndex(Vm vm, long index, long element) {
        return Value.EMPTY;
    }

    /** Advances an iterator for {@code foreach}; {@link Value#EMPTY} at the end. */
    default long nextValue(Vm vm) {
        return Value.EMPTY;
    }

    /** A container passes {@code depth + 1} to {@link Vm#equal(long, long, int)}, which cuts off cycles. */
    default boolean isEqualTo(Vm vm, long other, int depth) {
        return value() == other;
    }

    /** The reference's hash, since it decides the order in which a LookupTable lists its keys. */
    default int hash(Vm vm, int depth) {
        return Hashes.folded(Value.payload(value()));
    }

    default int compareWith(Vm vm, long other) {
        throw new Fault(ErrorCode.CANNOT_COMPARE);
    }

    /** The text for concatenation and printing, or null if the class has none of its own. */
    default @Nullable String toText(Vm vm) {
        return null;
    }

    /** Evaluates {@code object.property = newValue}. */
    default void setProperty(Vm vm, int property, long newValue) {
        throw new Fault(ErrorCode.READ_ONLY_OBJECT);
    }
}
