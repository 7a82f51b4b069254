package tadpole.vm.runtime.core.heap;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.Value;

/**
 * An instance of an intrinsic class. It refers to other objects by value, never by Java reference.
 *
 * <p>A mutable subclass calls {@link Heap#willChange} before every change, and overrides {@link #copy} and {@link
 * #revertTo}. That is all that undo and checkpoints need of it.
 */
public abstract class HeapObject implements Cloneable, Operand, Storable {
    private final IntrinsicClass intrinsicClass;

    long value;

    /** Equal to the heap's while further changes need no attention; see {@link Heap#willChange}. */
    int changeStamp;

    /** Equal to the heap's if the object is newer than the last savepoint, or has been recorded since. */
    int undoStamp;

    int birth;

    boolean provisional;
    boolean root;
    boolean isTransient;
    boolean finalized;
    boolean hasChanged;

    protected HeapObject(IntrinsicClass intrinsicClass) {
        this.intrinsicClass = intrinsicClass;
    }

    /** For a class whose {@link #copy} is of another Java class: stands for the same object as {@code original}. */
    protected HeapObject(HeapObject original) {
        intrinsicClass = original.intrinsicClass;
        takeBookkeeping(original);
    }

    @Override
    public final IntrinsicClass intrinsicClass() {
        return intrinsicClass;
    }

    /** The value that refers to this object, once the heap has it. */
    @Override
    public final long value() {
        return value;
    }

    /** Negative for a constant. */
    public final int id() {
        return Value.payload(value);
    }

    /** How many collections came before the object. Only a collection frees an ID, so this tells apart those that had it. */
    public final int birth() {
        return birth;
    }

    /** The same in every replay of a run, and greater for an object that was made later. Not for a constant. */
    public final long serial() {
        return (long) birth << Integer.SIZE | id();
    }

    /** Whether the object came from the image, and so is never collected. */
    public final boolean isRoot() {
        return root;
    }

    /** For an object of the image, whether it has ever been changed. If not, saving and restarting can pass it by. */
    public final boolean hasChanged() {
        return hasChanged;
    }

    /** Whether undo, save, restore and restart leave the object alone. */
    public final boolean isTransient() {
        return isTransient;
    }

    /** Whether a debugger's trial made the object, so that it will be gone when the game goes on. */
    public final boolean isProvisional() {
        return provisional;
    }

    final boolean isStringOrList() {
        return Value.tag(value) != Value.OBJECT;
    }

    /** Whether nothing of the object ever changes, so that heaps can share it. Restoring a game rereads the image's. */
    final boolean isShareable() {
        return isStringOrList() && !root;
    }

    final void takeBookkeeping(HeapObject other) {
        value = other.value;
        changeStamp = 0;
        undoStamp = other.undoStamp;
        birth = other.birth;
        root = other.root;
        isTransient = other.isTransient;
        finalized = other.finalized;
        hasChanged = other.hasChanged;
    }

    public final void makeTransient() {
        isTransient = true;
    }

    // Collection

    /** Marks every value that this object keeps alive. */
    public void markReferences(Marker marker) {}

    /** Whether {@link #released} and {@link #leftTable} do nothing, and there can be no finalizer. */
    public boolean isJustData() {
        return false;
    }

    /** Called as the collector frees this object. */
    public void released(Vm vm) {}

    /** Called when the object loses its ID, whether to the collector or to a debugger. For dropping caches only. */
    public void leftTable() {}

    /** The memory in use, in units of about 64 bytes. Large objects bring the next collection nearer. */
    public int weight() {
        return 1;
    }

    // Undo and checkpoints

    /**
     * The object's present state. Later changes to the object leave it alone, and it refers to nothing of this VM's, since
     * VMs on other threads may read it. This one is shallow; an override copies what is mutable, and drops its caches.
     */
    public HeapObject copy() {
        try {
            HeapObject copy = (HeapObject) clone();
            copy.changeStamp = 0;
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** On a {@link #copy}: a new object in this state, for a heap to have. */
    protected HeapObject revive(Heap heap) {
        return copy();
    }

    /** Takes on the state of a {@link #copy}, and leaves that as it is. */
    protected void returnTo(Heap heap, HeapObject state) {
        revertTo(state.copy());
    }

    /** Takes on the state of another object of the same class, which is not used again and may be plundered. */
    public void revertTo(HeapObject saved) {}

    /**
     * What {@link #applyPatch} needs to bring this object from its present state to that of an earlier copy, as values for
     * the collector to keep alive. Null if it takes the whole copy.
     */
    public long @Nullable [] patchTo(HeapObject earlier) {
        return null;
    }

    /** Only for an object that is in the state in which it made the patch. */
    public void applyPatch(long[] patch) {}

    /** For {@link NewObjectLog}: the ID of the object's superclass if it has just one, else 0. */
    public int soleSuperclass() {
        return 0;
    }
}
