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

    /** For a value that is no object, string or list. -1 if it meets a case that only {@link #targetFor} can judge. */
    int targetForPlain(long value) {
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
