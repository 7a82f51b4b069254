package tadpole.vm.runtime.core.heap;

import org.jspecify.annotations.Nullable;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * An instance of an intrinsic class. It refers to other objects by value, never by Java reference.
 *
 * <p>A mutable subclass calls {@link Heap#willChange} before every change, and overrides {@link #copy} and {@link
 * #revertTo}. That is all that undo needs of it.
 */
public abstract class HeapObject implements Cloneable {
    private final IntrinsicClass intrinsicClass;

    long value;

    /** Equal to the heap's while further changes need no attention; see {@link Heap#willChange}. */
    int changeStamp;

    /** Equal to the heap's if the object is newer than the last savepoint, or has been recorded since. */
    int undoStamp;

    /** The object's present state, if a checkpoint holds it. */
    @Nullable
    Version version;

    boolean provisional;
    boolean holdsWeakReferences;
    boolean root;
    boolean isTransient;
    boolean finalized;
    boolean hasChanged;

    protected HeapObject(IntrinsicClass intrinsicClass) {
        this.intrinsicClass = intrinsicClass;
    }

    public final IntrinsicClass intrinsicClass() {
        return intrinsicClass;
    }

    /** The value that refers to this object, once the heap has it. */
    public final long value() {
        return value;
    }

    /** Negative for a constant. */
    public final int id() {
        return Value.payload(value);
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

    final boolean isImmutable() {
        return Value.tag(value) != Value.OBJECT;
    }

    final void takeBookkeeping(HeapObject other) {
        undoStamp = other.undoStamp;
        finalized = other.finalized;
        hasChanged = other.hasChanged;
    }

    public final void makeTransient() {
        isTransient = true;
    }

    // Collection

    /** Marks every value that this object keeps alive. */
    public void markReferences(Marker marker) {}

    /** Called after marking, if {@link #markReferences} asked for it with {@link Marker#holdsWeakReferences}. */
    public void dropWeakReferences(Marker marker) {}

    /** Whether {@link #released} and {@link #leftTable} do nothing, and there can be no finalizer. */
    public boolean isJustData() {
        return false;
    }

    /** Called as the collector frees this object. */
    public void released() {}

    /** Called when the object loses its ID, whether to the collector or to a debugger. For dropping caches only. */
    public void leftTable() {}

    /** The memory in use, in units of about 64 bytes. Large objects bring the next collection nearer. */
    public int weight() {
        return 1;
    }

    // Undo

    /** A copy that later changes to this object leave alone. This one is shallow; an override copies what is mutable. */
    public HeapObject copy() {
        try {
            HeapObject copy = (HeapObject) clone();
            copy.version = null;
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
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

    /** Tells {@link NewObjectLog}, if reverting to a saved state is about to change the object's superclasses. */
    public void noteAncestryOf(Heap heap, HeapObject saved) {}

    // Files

    /** Replaces all of this object's state. Other objects may not be read yet: {@link #afterLoad} can look at them. */
    public void readImage(Vm vm, ObjectReader in) {
        throw new FormatException("a " + intrinsicClass.symbol() + " cannot be stored");
    }

    public void writeImage(Vm vm, ObjectWriter out) {
        throw new FormatException("a " + intrinsicClass.symbol() + " cannot be stored");
    }

    /**
     * Reads exactly this object's part of a saved game, changing nothing but this object. A root object is in its image
     * state beforehand.
     */
    public void readSaved(Vm vm, ObjectReader in) {
        readImage(vm, in);
    }

    public void writeSaved(Vm vm, ObjectWriter out) {
        writeImage(vm, out);
    }

    /** Called when every object of an image or saved game has been read. */
    public void afterLoad(Vm vm) {}

    // Operators. Value.EMPTY means that the class has none, so that the program's overload is tried.

    public long add(Vm vm, long right) {
        return Value.EMPTY;
    }

    public long subtract(Vm vm, long right) {
        return Value.EMPTY;
    }

    public long multiply(Vm vm, long right) {
        return Value.EMPTY;
    }

    public long divide(Vm vm, long right) {
        return Value.EMPTY;
    }

    public long negate(Vm vm) {
        return Value.EMPTY;
    }

    public long index(Vm vm, long index) {
        return Value.EMPTY;
    }

    /** Returns the container: this object, or a changed copy of an immutable one. */
    public long assignIndex(Vm vm, long index, long element) {
        return Value.EMPTY;
    }

    /** Advances an iterator for {@code foreach}; {@link Value#EMPTY} at the end. */
    public long nextValue(Vm vm) {
        return Value.EMPTY;
    }

    /** A container passes {@code depth + 1} to {@link Vm#equal(long, long, int)}, which cuts off cycles. */
    public boolean isEqualTo(Vm vm, long other, int depth) {
        return value == other;
    }

    /** The reference's hash, since it decides the order in which a LookupTable lists its keys. */
    public int hash(Vm vm, int depth) {
        return (id() & 0xFFFF) ^ (id() >>> 16);
    }

    public int compareWith(Vm vm, long other) {
        throw new Fault(ErrorCode.CANNOT_COMPARE);
    }

    /** The text for concatenation and printing, or null if the class has none of its own. */
    public @Nullable String toText(Vm vm) {
        return null;
    }

    /** Evaluates {@code object.property = newValue}. */
    public void setProperty(Vm vm, int property, long newValue) {
        throw new Fault(ErrorCode.READ_ONLY_OBJECT);
    }
}
