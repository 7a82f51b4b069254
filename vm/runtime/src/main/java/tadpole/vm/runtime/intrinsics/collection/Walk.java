package tadpole.vm.runtime.intrinsics.collection;

import java.util.Arrays;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Elements;
import tadpole.vm.runtime.core.data.Positions;
import tadpole.vm.runtime.core.data.Sequence;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.Value;

/**
 * Calls a function for each element. It looks at a vector afresh each time, since the function may change it. As in the
 * reference, a search keeps to the length that it began with, where the other walks go on to the end as it moves.
 */
final class Walk extends NativeTask {
    /** The method being carried out. */
    enum Purpose {
        FOR_EACH,
        FOR_EACH_ASSOC,
        MAP_ALL,
        APPLY_ALL,
        SUBSET,
        COUNT_WHICH,
        INDEX_WHICH,
        VAL_WHICH,
        LAST_INDEX_WHICH,
        LAST_VAL_WHICH
    }

    private final long source;
    private final Purpose purpose;
    private final long function;
    private final int stride;
    private final int firstSize;
    private int position;
    private long element;
    private long[] gathered;
    private int count;

    private Walk(Sequence source, Purpose purpose, long function) {
        this.source = source.value();
        this.purpose = purpose;
        this.function = function;
        boolean backwards = purpose == Purpose.LAST_INDEX_WHICH || purpose == Purpose.LAST_VAL_WHICH;
        stride = backwards ? -1 : 1;
        firstSize = source.size();
        position = backwards ? source.size() : -1;
        gathered = purpose == Purpose.MAP_ALL ? new long[source.size()] : Elements.NONE;
    }

    static long start(Vm vm, Sequence source, Purpose purpose, long function) {
        Walk walk = new Walk(source, purpose, function);
        return source.size() == 0 ? walk.finish(vm, source) : vm.runTask(walk);
    }

    @Override
    public long step(Vm vm, long result) {
        Sequence sequence = (Sequence) vm.heap().get(source);
        if (result != Value.EMPTY) {
            long answer = take(vm, sequence, result);
            if (answer != Value.EMPTY) {
                return answer;
            }
        }
        position += stride;
        if (position < 0 || position >= (followsLength() ? sequence.size() : firstSize)) {
            return finish(vm, sequence);
        }
        element = sequence.elementOrNil(position);
        return purpose == Purpose.FOR_EACH_ASSOC
                ? vm.callback(function, Value.ofInt(position + 1), element)
                : vm.callback(function, element);
    }

    private boolean followsLength() {
        return purpose == Purpose.FOR_EACH
                || purpose == Purpose.FOR_EACH_ASSOC
                || purpose == Purpose.MAP_ALL
                || purpose == Purpose.APPLY_ALL;
    }

    /** Uses what the function returned, and gives the method's result if that settles it. */
    private long take(Vm vm, Sequence sequence, long result) {
        if (purpose == Purpose.MAP_ALL) {
            gather(result);
        } else if (purpose == Purpose.APPLY_ALL) {
            ((VectorObject) sequence).set(vm.heap(), position, result);
        } else if (Value.isTruthy(result)) {
            if (purpose == Purpose.SUBSET) {
                gather(element);
            } else if (purpose == Purpose.COUNT_WHICH) {
                count++;
            } else if (purpose == Purpose.INDEX_WHICH || purpose == Purpose.LAST_INDEX_WHICH) {
                return Positions.toValue(position);
            } else if (purpose == Purpose.VAL_WHICH || purpose == Purpose.LAST_VAL_WHICH) {
                return sequence.elementOrNil(position);
            }
        }
        return Value.EMPTY;
    }

    private void gather(long value) {
        if (count == gathered.length) {
            gathered = Arrays.copyOf(gathered, count * 2 + 8);
        }
        gathered[count++] = value;
    }

    private long finish(Vm vm, Sequence sequence) {
        if (purpose == Purpose.MAP_ALL || purpose == Purpose.SUBSET) {
            return sequence.newLike(vm, Elements.trimmed(gathered, count));
        }
        return purpose == Purpose.COUNT_WHICH ? Value.ofInt(count) : purpose == Purpose.APPLY_ALL ? source : Value.NIL;
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(element);
        marker.mark(gathered);
    }

    @Override
    public Walk copy() {
        Walk copy = (Walk) super.copy();
        copy.gathered = gathered.clone();
        return copy;
    }
}
