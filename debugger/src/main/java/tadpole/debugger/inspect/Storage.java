package tadpole.debugger.inspect;

import java.util.function.LongSupplier;
import tadpole.vm.runtime.core.interpreter.Method;

/** Where a value is kept, in terms that still mean something at other moments of the run. */
public sealed interface Storage {
    /** A local, or for a negative slot the argument {@code ~slot}. */
    record InFrame(Method method, int depth, int slot) implements Storage {}

    /** A property, or with property 0 an element or a captured variable. */
    record InObject(long object, int property, LongSupplier reader) implements Storage {}
}
