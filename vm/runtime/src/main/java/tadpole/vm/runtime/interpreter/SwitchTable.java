package tadpole.vm.runtime.interpreter;

import tadpole.vm.runtime.Vm;

/** The cases of one {@code switch} statement. The last target is the default. */
final class SwitchTable {
    final long[] values;
    final int[] targets;

    SwitchTable(int caseCount) {
        values = new long[caseCount];
        targets = new int[caseCount + 1];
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
