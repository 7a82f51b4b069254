package tadpole.vm.runtime.interpreter;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.value.Value;

/** The cases of one {@code switch} statement. The last target is the default. */
final class SwitchTable {
    final long[] values;
    final int[] targets;

    SwitchTable(int caseCount) {
        values = new long[caseCount];
        targets = new int[caseCount + 1];
    }

    /** -1 if the value, or a case that it meets, is one that only {@link #targetFor} can judge. */
    int targetForPlain(long value) {
        if (Value.tag(value) >= Value.OBJECT) {
            return -1;
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] == value) {
                return targets[i];
            } else if (Value.isObject(values[i])) {
                return -1;
            }
        }
        return targets[values.length];
    }

    int targetFor(Vm vm, long value) {
        for (int i = 0; i < values.length; i++) {
            if (vm.equal(value, values[i])) {
                return targets[i];
            }
        }
        return targets[values.length];
    }
}
