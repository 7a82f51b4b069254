package tadpole.vm.runtime.intrinsics.regex;

import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.TextFlow;
import tadpole.vm.runtime.value.Value;

/** Where a match and its groups lie in the subject. Group 0 is the whole match. */
final class Groups {
    /** TADS captures no group beyond this one. */
    static final int HIGHEST = 10;

    /** The number of bounds: a start and an end for each group. */
    static final int SIZE = 2 * (HIGHEST + 1);

    private final int[] bounds = new int[SIZE];
    private String subject = "";
    private int count;

    void clear() {
        count = 0;
    }

    /** {@code found} holds the bounds of groups 0 to {@code highest}, with -1 for those that took no part. */
    void set(String text, int[] found, int highest) {
        subject = text;
        count = highest + 1;
        System.arraycopy(found, 0, bounds, 0, 2 * count);
    }

    /** Records a match that has no groups. */
    void set(String text, int start, int end) {
        subject = text;
        count = 1;
        bounds[0] = start;
        bounds[1] = end;
    }

    void set(Groups other) {
        set(other.subject, other.bounds, other.count - 1);
    }

    Groups copy() {
        Groups copy = new Groups();
        copy.set(this);
        return copy;
    }

    /** The number of groups, including group 0 and those that took no part; 0 if there was no match. */
    int count() {
        return count;
    }

    boolean has(int group) {
        return group < count && start(group) >= 0 && end(group) >= start(group);
    }

    int start(int group) {
        return bounds[2 * group];
    }

    int end(int group) {
        return bounds[2 * group + 1];
    }

    String text(TextFlow flow, int group) {
        return flow.slice(subject, start(group), end(group));
    }

    /** The list of index, length and text that a program gets for a group, or nil. */
    long describe(Vm vm, int group) {
        if (!has(group)) {
            return Value.NIL;
        }
        return vm.newList(
                Value.ofInt(start(group) + 1),
                Value.ofInt(end(group) - start(group)),
                vm.newString(text(vm.text(), group)));
    }
}
