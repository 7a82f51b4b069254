package tadpole.vm.runtime.intrinsics.collection;

import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Positions;
import tadpole.vm.runtime.core.data.Sequence;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.Value;

/**
 * Finds the least or greatest element, or its index. Given a function, {@code minVal} and {@code maxVal} return the
 * function's extreme result: the manual promises the element, but games are written against what the reference does.
 */
final class FindingExtreme extends NativeTask {
    private final long source;
    private final int size;
    private final long function;
    private final int sign;
    private final boolean givesIndex;
    private int position;
    private int bestPosition = -1;
    private long best;

    FindingExtreme(Sequence source, long function, int sign, boolean givesIndex) {
        this.source = source.value();
        size = source.size();
        this.function = function;
        this.sign = sign;
        this.givesIndex = givesIndex;
    }

    @Override
    public long step(Vm vm, long result) {
        if (result != Value.EMPTY) {
            consider(vm, result);
        }
        Sequence sequence = (Sequence) vm.heap().get(source);
        while (position < size) {
            if (function != Value.NIL) {
                return vm.callback(function, sequence.elementOrNil(position));
            }
            consider(vm, sequence.elementOrNil(position));
        }
        return givesIndex ? Positions.toValue(bestPosition) : best;
    }

    private void consider(Vm vm, long measure) {
        if (bestPosition < 0 || Integer.signum(vm.compare(measure, best)) == sign) {
            bestPosition = position;
            best = measure;
        }
        position++;
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(source);
        marker.mark(best);
    }
}
