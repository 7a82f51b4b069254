package tadpole.vm.runtime.core.interpreter;

import java.io.Serializable;
import tadpole.vm.runtime.core.heap.Heap;

/**
 * A reference to the static method that works out the value that an instruction pushes, in the usual case. Its {@code
 * long} parameters are the values that the instruction takes from the stack, deepest first, and an {@code int} is the
 * instruction's count. Being serializable lets the JVM compiler read which method is meant.
 */
public interface FastPath extends Serializable {
    interface OfFrame extends FastPath {
        long apply(Frame frame);
    }

    interface Unary extends FastPath {
        long apply(long value);
    }

    interface Binary extends FastPath {
        long apply(long left, long right);
    }

    interface Ordering extends FastPath {
        long apply(int outcomes, long left, long right);
    }

    interface Equality extends FastPath {
        long apply(Heap heap, int outcomes, long left, long right);
    }

    interface Indexing extends FastPath {
        long apply(Heap heap, long container, long index);
    }

    interface IndexAssignment extends FastPath {
        long apply(Heap heap, long element, long container, long index);
    }
}
