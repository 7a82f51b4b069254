package tadpole.vm.runtime.core.data;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Invokable;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** A closure: a vector of its code and then the contexts that it captured. It equals only itself. */
public final class AnonymousFunction extends VectorObject implements Invokable {

    public AnonymousFunction(long[] elements) {
        super(IntrinsicClass.ANONYMOUS_FUNCTION, elements);
    }

    public static long construct(Vm vm, Args args) {
        if (args.count() == 0) {
            throw Arity.atLeast(1).mismatch("new AnonFuncPtr", 0);
        } else if (!vm.isFunction(args.get(0))) {
            throw new Fault(ErrorCode.NOT_A_FUNCTION);
        }
        return vm.heap().add(new AnonymousFunction(args.from(0)));
    }

    @Override
    public Method method(Vm vm) {
        return vm.methodOf(size == 0 ? Value.NIL : elements[0]);
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        return value() == other;
    }

    @Override
    public int hash(Vm vm, int depth) {
        return Hashes.folded(id());
    }
}
