package tadpole.vm.runtime.core.heap;

/** Hears of changes to the objects that {@link Heap#watch} names. */
public interface WriteListener {
    /** The object is about to change in some way other than {@link #propertySet}, such as by undo. */
    void changing(HeapObject object);

    /** A property has just been assigned. The old value is {@code Value.EMPTY} if the object had none of its own. */
    void propertySet(HeapObject object, int property, long oldValue);
}
