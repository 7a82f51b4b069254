package tadpole.vm.runtime.core.heap;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The state of every object, by ID, as a tree that never changes. A later table shares all the branches in which nothing
 * differs, so making it, and comparing the two, takes time only for what does.
 */
final class FrozenTable {
    static final FrozenTable EMPTY = new FrozenTable(new HeapObject[0][][], 0);

    // Leaves are small, since a turn changes objects that lie far apart.
    private static final int LEAF_BITS = 4;
    private static final int LEAF_SIZE = 1 << LEAF_BITS;
    private static final int BRANCH_SIZE = 128;
    private static final int IDS_PER_BRANCH = LEAF_SIZE * BRANCH_SIZE;

    private static final @Nullable HeapObject[] EMPTY_LEAF = new HeapObject[LEAF_SIZE];
    private static final @Nullable HeapObject[][] EMPTY_BRANCH = emptyBranch();

    private final @Nullable HeapObject[][][] branches;
    private final int objectCount;

    private FrozenTable(@Nullable HeapObject[][][] branches, int objectCount) {
        this.branches = branches;
        this.objectCount = objectCount;
    }

    private static @Nullable HeapObject[][] emptyBranch() {
        @Nullable HeapObject[][] branch = new HeapObject[BRANCH_SIZE][];
        Arrays.fill(branch, EMPTY_LEAF);
        return branch;
    }

    int objectCount() {
        return objectCount;
    }

    @Nullable
    HeapObject get(int id) {
        return branch(id / IDS_PER_BRANCH)[leafOf(id)][id & (LEAF_SIZE - 1)];
    }

    private @Nullable HeapObject[][] branch(int index) {
        return index < branches.length ? branches[index] : EMPTY_BRANCH;
    }

    private static int leafOf(int id) {
        return id >> LEAF_BITS & (BRANCH_SIZE - 1);
    }

    /** This table, but for some IDs, which have the present states of a live table's objects. */
    FrozenTable with(IdSet ids, ObjectTable live) {
        int length = Math.max(branches.length, live.limit() / IDS_PER_BRANCH + 1);
        @Nullable HeapObject[][][] changed = Arrays.copyOf(branches, length);
        Arrays.fill(changed, branches.length, length, EMPTY_BRANCH);
        int count = objectCount;
        for (int id = ids.nextMember(1); id >= 0; id = ids.nextMember(id + 1)) {
            HeapObject object = live.withId(id);
            HeapObject state = object == null || object.isShareable() ? object : object.copy();
            HeapObject earlier = get(id);
            if (state != earlier) {
                ownLeaf(changed, id)[id & (LEAF_SIZE - 1)] = state;
                count += (state == null ? 0 : 1) - (earlier == null ? 0 : 1);
            }
        }
        return new FrozenTable(changed, count);
    }

    /** The leaf for an ID in a table that is being made from this one, copied unless that has been done. */
    private @Nullable HeapObject[] ownLeaf(@Nullable HeapObject[][][] changed, int id) {
        int index = id / IDS_PER_BRANCH;
        @Nullable HeapObject[][] original = branch(index);
        if (changed[index] == original) {
            changed[index] = original.clone();
        }
        int leaf = leafOf(id);
        if (changed[index][leaf] == original[leaf]) {
            changed[index][leaf] = original[leaf].clone();
        }
        return changed[index][leaf];
    }

    /** Visits, in order, the IDs for which the two tables do not share one state. */
    void forEachDifference(FrozenTable other, IntConsumer visitor) {
        for (int index = 0; index < Math.max(branches.length, other.branches.length); index++) {
            @Nullable HeapObject[][] ours = branch(index);
            @Nullable HeapObject[][] theirs = other.branch(index);
            for (int leaf = 0; ours != theirs && leaf < BRANCH_SIZE; leaf++) {
                for (int at = 0; ours[leaf] != theirs[leaf] && at < LEAF_SIZE; at++) {
                    if (ours[leaf][at] != theirs[leaf][at]) {
                        visitor.accept(index * IDS_PER_BRANCH + leaf * LEAF_SIZE + at);
                    }
                }
            }
        }
    }
}
