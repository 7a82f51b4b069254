package tadpole.vm.runtime.core.heap;

import org.jspecify.annotations.Nullable;

/**
 * One state of one object, which checkpoints share. Most objects never change again, so the state is copied only when the
 * object is about to leave it.
 */
final class Version {
    final HeapObject object;

    /** What holding this costs, at most. An object that is not the image's may be held as itself and as its copy. */
    final int weight;

    private @Nullable HeapObject copy;

    private Version(HeapObject object) {
        this.object = object;
        weight = object.weight() * (object.root || object.isImmutable() ? 1 : 2);
    }

    static Version of(HeapObject object) {
        if (object.version == null) {
            object.version = new Version(object);
        }
        return object.version;
    }

    /** Must come before any change to an object, even to its bookkeeping. */
    static void leave(HeapObject object) {
        Version present = object.version;
        object.version = null;
        if (present != null && present.copy == null) {
            present.copy = object.copy();
        }
    }

    /** Puts the object back in this state. */
    void restore() {
        if (object.version != this && copy != null) {
            leave(object);
            object.revertTo(copy.copy());
            object.takeBookkeeping(copy);
            object.version = this;
        }
    }
}
