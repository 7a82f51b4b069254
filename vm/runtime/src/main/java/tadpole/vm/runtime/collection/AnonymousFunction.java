package tadpole.vm.runtime.collection;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.interpreter.Invokable;
import tadpole.vm.runtime.interpreter.Method;
import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.intrinsic.MethodTable;

/** A closure: a vector of its code and then the contexts that it captured. */
public final class AnonymousFunction extends VectorObject implements Invokable {
    public static final ClassDefinition DEFINITION = new ClassDefinition(
            () -> new AnonymousFunction(new long[0]),
            (vm, args) -> vm.heap().add(new AnonymousFunction(args.from(0))),
            () -> MethodTable.EMPTY);

    private AnonymousFunction(long[] elements) {
        super(IntrinsicClass.ANONYMOUS_FUNCTION, elements);
    }

    @Override
    public Method method(Vm vm) {
        return vm.methodOf(get(0));
    }
}
