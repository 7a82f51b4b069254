package tadpole.vm.runtime.code;

import tadpole.vm.runtime.value.Value;

/** The cases of one {@code switch} statement. The last target is the default. */
public final class SwitchTable {
    private static final int MOST_TESTED_IN_LINE = 32;

    public final long[] values;
    public final int[] targets;

    SwitchTable(int caseCount) {
        values = new long[caseCount];
        targets = new int[caseCount + 1];
    }

    /** Whether the cases are few, and none is an object, string or list. */
    public boolean isShortAndPlain() {
        for (long value : values) {
            if (Value.isReference(value)) {
                return false;
            }
        }
        return values.length <= MOST_TESTED_IN_LINE;
    }
}
