package tadpole.vm.runtime.interpreter;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.value.Value;

/** The cases of one {@code switch} statement. The last target is the default. */
final class SwitchTable {
    private static final int MOST_TESTED_IN_LINE = 32;

    final long[] values;
    final int[] targets;

    SwitchTable(int caseCount) {
        values = new long[caseCount];
        targets = new int[caseCount + 1];
    }

    /** Whether the cases are few, and none is an object, string or list. */
    boolean isShortAndPlain() {
        for (long value : values) {
            if (Value.isReference(value)) {
                return false;
            }
        }
        return values.length <= MOST_TESTED_IN_LINE;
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
