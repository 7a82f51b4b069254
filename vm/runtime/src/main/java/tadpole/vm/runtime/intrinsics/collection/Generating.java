package tadpole.vm.runtime.intrinsics.collection;

import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.BigNumber;
import tadpole.vm.runtime.core.data.Elements;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Makes a list or vector of a function's results. The function gets each index, if it takes an argument. */
final class Generating extends NativeTask {
    private final long function;
    private final boolean takesIndex;
    private final boolean makesVector;
    private long[] elements;
    private int count;

    private Generating(long function, boolean takesIndex, boolean makesVector, int length) {
        this.function = function;
        this.takesIndex = takesIndex;
        this.makesVector = makesVector;
        elements = new long[length];
    }

    static long start(Vm vm, Args args, boolean makesVector) {
        long function = args.get(0);
        if (!vm.isFunction(function)) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("the first argument must be a function");
        }
        int length = BigNumber.rounded(vm, args.get(1));
        if (length < 0) {
            throw new Fault(ErrorCode.ARGUMENT_NOT_ALLOWED).explained("the count is " + length);
        }
        Arity arity = vm.arityOf(function);
        boolean takesIndex = arity.varargs() || arity.required() + arity.optional() > 0;
        return vm.runTask(new Generating(function, takesIndex, makesVector, Elements.checkLength(length)));
    }

    @Override
    public long step(Vm vm, long result) {
        if (result != Value.EMPTY) {
            elements[count++] = result;
        }
        if (count < elements.length) {
            return takesIndex ? vm.callback(function, Value.ofInt(count + 1)) : vm.callback(function);
        }
        return makesVector ? vm.heap().add(new VectorObject(elements)) : vm.newList(elements);
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(elements, count);
    }

    @Override
    public Generating copy() {
        Generating copy = (Generating) super.copy();
        copy.elements = elements.clone();
        return copy;
    }
}
