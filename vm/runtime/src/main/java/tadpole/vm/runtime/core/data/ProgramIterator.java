package tadpole.vm.runtime.core.data;

import java.util.List;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.Value;

/** Lets {@code foreach} use an iterator that the program defines, by Iterator's method names. */
public final class ProgramIterator {
    private static final int GET_NEXT = 0;
    private static final int IS_NEXT_AVAILABLE = 1;

    private ProgramIterator() {}

    /** {@link Value#EMPTY} at the end. */
    public static long next(Vm vm, long iterator) {
        List<Integer> methods = vm.program().bound(IntrinsicClass.ITERATOR).properties();
        return methods.size() > IS_NEXT_AVAILABLE
                        && Value.isTruthy(vm.callMethodNow(iterator, methods.get(IS_NEXT_AVAILABLE)))
                ? vm.callMethodNow(iterator, methods.get(GET_NEXT))
                : Value.EMPTY;
    }
}
